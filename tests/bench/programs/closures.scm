; Builds a pipeline of closures, and runs it in continuation-passing style.
(define adder (lambda (amount) (lambda (x k) (k (+ x amount)))))
(define then (lambda (f g) (lambda (x k) (f x (lambda (y) (g y k))))))
(define pipeline (lambda (length) (if (= length 1) (adder 1) (then (adder length) (pipeline (- length 1))))))
(define repeat (lambda (times x) (if (= times 0) x (repeat (- times 1) ((pipeline 100) x (lambda (y) y))))))
(define main (lambda (n) (repeat n 0)))
