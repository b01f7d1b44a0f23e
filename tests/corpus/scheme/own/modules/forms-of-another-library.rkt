#lang racket
; error: not-in-language
; line: 9
; output: reached
; message: `generator` is not bound. It may come from `racket/generator`
(require racket/generator)
(define (unused) (generator () (define x 1) (yield x)))
(displayln "reached")
(generator () (yield 1))
