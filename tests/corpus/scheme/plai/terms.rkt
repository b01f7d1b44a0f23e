#lang plai
(define-type Term [lit (n number?)] [sum (left Term?) (right Term?)])
(define (parse form) (if (number? form) (lit form) (sum (parse (second form)) (parse (third form)))))
