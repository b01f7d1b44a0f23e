; options: scope=dynamic
; value: (20 (2 1))
(define (next n) (* n 10))
(define (start) (next 2))
(list (let next ((n (start))) n)
      (let next ((n (next 1/5))) (if (= n 0) '() (cons n (next (- n 1))))))
