(define-syntax-rule (same x) x)
(map same '(1))
; error: syntax
; message: `same` is a macro
