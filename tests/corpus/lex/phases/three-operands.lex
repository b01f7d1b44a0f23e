(OR p p p)
; bindings: ((p 1))
; value: syntax-error
; error: syntax
; message: Nest them
