; error: arity
; message: `f` needs the keyword argument `#:to`. It takes `#:by`, `#:to`.
; line: 5
(define (f x #:by [by 1] #:to to) x)
(f 1)
