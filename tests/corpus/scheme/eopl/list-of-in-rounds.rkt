#lang eopl
(define rounds? (list-of number? symbol?))
(display (map rounds? '(() (1 a) (1 a 2) (1 a 2 b) (a 1))))
; output: (#t #t #f #t #f)
