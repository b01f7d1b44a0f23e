#lang plai
; error: syntax
; message: `b` has 1 field, but this clause names 0
(define-type T [a] [b (n number?)])
(type-case T (a) [b () 1] [else 2])
