p
; bindings: ((p 0) (p 1))
; value: #f
