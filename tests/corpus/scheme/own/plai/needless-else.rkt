#lang plai
; error: syntax
; message: can never be reached
(define-type T [a])
(type-case T (a) [a () 1] [else 2])
