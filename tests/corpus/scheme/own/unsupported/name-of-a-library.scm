#lang racket
; error: not-in-language
; line: 7
; output: reached
; message: `permutations` is not supported
(require racket/list) (displayln "reached")
(permutations '(1 2))
