(AND (OR p q) (NOT (AND p q)))
; bindings: ((p 1) (q 1))
; value: #f
