; Pi by the midpoint rule, to four digits.
(define height (lambda (x) (/ 4.0 (+ 1.0 (* x x)))))
(define area (lambda (x width sum) (if (> x 1.0) (* sum width) (area (+ x width) width (+ sum (height x))))))
(define thousandths (lambda (x count) (if (< x 0.001) count (thousandths (- x 0.001) (+ count 1)))))
(define main (lambda (n) (thousandths (area (/ 0.5 n) (/ 1.0 n) 0.0) 0)))
