(define-syntax-rule (all item ...) (list item))
; error: syntax
; column: 42
; message: so write `...` after it
