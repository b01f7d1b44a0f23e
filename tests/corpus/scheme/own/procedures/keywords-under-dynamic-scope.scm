; options: scope=dynamic
; value: (5 1)
(define (peek) by)
(define (f #:by [by by]) (peek))
(let ((by 5)) (list (f) (f #:by 1)))
