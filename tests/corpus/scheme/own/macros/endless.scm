(define-syntax-rule (spin) (spin))
(spin)
; error: limit
; line: 2
; message: expansion limit
