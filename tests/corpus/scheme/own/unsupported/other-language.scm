#lang lazy
; error: not-in-language
; message: `#lang lazy` is not supported
1
