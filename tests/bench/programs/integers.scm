; n! and the (10 n)th Fibonacci number, reduced to one small answer.
(define factorial (lambda (n product) (if (= n 0) product (factorial (- n 1) (* n product)))))
(define fibonacci (lambda (n a b) (if (= n 0) a (fibonacci (- n 1) b (+ a b)))))
(define main (lambda (n) (remainder (quotient (factorial n 1) (fibonacci (* 10 n) 0 1)) 1000003)))
