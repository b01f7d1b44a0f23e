(OR (AND a b)
    (OR (AND b c) (AND a c)))
; bindings: ((a 1) (b 0) (c 1))
; value: #t
