#lang racket
; error: not-in-language
; message: The library `lazy` is not supported
(require lazy)
