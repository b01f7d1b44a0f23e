(NOT (NOT p)
; bindings: ((p 1))
; value: syntax-error
; error: syntax
