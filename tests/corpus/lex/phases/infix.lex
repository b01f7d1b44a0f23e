(p AND q)
; bindings: ((p 1) (q 1))
; value: syntax-error
; error: syntax
; message: `(AND p q)`
