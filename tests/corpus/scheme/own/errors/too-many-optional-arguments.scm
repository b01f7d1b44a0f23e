; error: arity
; message: takes 1 or 2 arguments, but was given 3
(define (f a [b 1]) a)
(f 1 2 3)
