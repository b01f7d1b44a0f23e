(AND p q)
; bindings: ((p 1) (q 0))
; value: #f
