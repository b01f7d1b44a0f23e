; error: arity
; message: was given `#:to` twice
(define (f x #:by [by 1] #:to to) x)
(f 1 #:to 2 #:to 3)
