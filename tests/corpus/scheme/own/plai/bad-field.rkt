#lang plai
; error: type
; line: 6
; message: `n` must satisfy `(box/c number?)`
(define-type T [b (n (box/c number?))])
(b (box 'x))
