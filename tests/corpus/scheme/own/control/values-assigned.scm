; error: arity
; column: 9
(define x 0)
(set! x (values 1 2))
