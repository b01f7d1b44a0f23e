(XOR p q)
; value: syntax-error
; error: syntax
; column: 2
