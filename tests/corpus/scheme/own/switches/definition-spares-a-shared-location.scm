(define outer 1)
(define (hide inner) (define inner 2) inner)
(list (hide outer) outer)
; options: passing=reference
; value: (2 1)
