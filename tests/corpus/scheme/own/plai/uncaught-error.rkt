#lang plai
; error: user
; line: 6
; column: 15
; message: f: not 1
(define (f x) (error 'f "not ~a" x))
(f 1)
