(AND (NOT p) (OR p q))
; bindings: ((p 0) (q 1))
; options: model=substitution
; value: #t
