; The sum of i * j over a triangle, by two tail loops.
(define row (lambda (i j sum) (if (= j 0) sum (row i (- j 1) (+ sum (* i j))))))
(define rows (lambda (i sum) (if (= i 0) sum (rows (- i 1) (row i i sum)))))
(define main (lambda (n) (rows n 0)))
