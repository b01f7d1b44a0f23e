#lang plai
; error: syntax
; message: This `type-case` of `T` has no clause for `b`
(define-type T [a] [b (n number?)])
(define (f t) (type-case T t [a () 1]))
