; options: passing=reference
; value: (2 1)
(define x 1)
(define (f y) (define y 2) y)
(list (f x) x)
