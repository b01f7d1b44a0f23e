#lang plai
; options: model=substitution
; error: not-in-language
; line: 7
; message: `set-b-n!` changes a value in place
(define-type T [b (n number?)])
(set-b-n! (b 1) 2)
