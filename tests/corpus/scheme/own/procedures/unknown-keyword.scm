; error: arity
; message: does not take the keyword argument `#:bye`. It takes `#:by`, `#:to`.
(define (f x #:by [by 1] #:to to) x)
(f 1 #:to 2 #:bye 3)
