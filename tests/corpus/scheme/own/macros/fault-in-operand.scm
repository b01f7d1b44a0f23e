(define-syntax-rule (twice e) (begin e e))
(twice (+ 1 missing))
; error: unbound
; line: 2
; column: 13
