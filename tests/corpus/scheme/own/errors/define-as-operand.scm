; error: syntax
; column: 8
(if #t (define x 1) 2)
