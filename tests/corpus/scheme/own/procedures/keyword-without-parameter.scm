; error: syntax
; message: `#:by` needs a parameter after it
(define (f x #:by) x)
