(OR p q)
; bindings: ((p 0) (q 1))
; value: #t
