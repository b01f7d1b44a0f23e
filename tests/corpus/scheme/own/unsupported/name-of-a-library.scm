#lang racket
; error: not-in-language
; line: 7
; output: reached
; message: `make-semaphore` is not supported
(require racket/list) (displayln "reached")
(make-semaphore 1)
