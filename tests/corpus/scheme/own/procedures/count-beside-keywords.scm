; error: arity
; message: `f` takes 1 argument, but was given 3.
(define (f x #:by [by 1] #:to to) x)
(f 1 '#:by 2 #:to 3)
