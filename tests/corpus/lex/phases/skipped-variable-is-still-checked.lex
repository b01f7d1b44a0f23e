(AND p missing)
; bindings: ((p 0))
; value: not-covered
; error: not-covered
; column: 8
