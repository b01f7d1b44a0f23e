; error: arity
; message: It takes no keywords.
(define (try g) (g 1 #:a 2))
(try list)
