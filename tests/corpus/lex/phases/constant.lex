(AND p #t)
; bindings: ((p 1))
; value: syntax-error
; error: syntax
; message: no constants
