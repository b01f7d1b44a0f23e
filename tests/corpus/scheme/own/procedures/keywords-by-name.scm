; options: passing=name
; value: 2
(define (f unused #:by [by 1]) by)
(f (car '()) #:by 2)
