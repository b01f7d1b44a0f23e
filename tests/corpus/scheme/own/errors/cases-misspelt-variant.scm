; error: syntax
; message: Did you mean `green`?
(define-datatype light light? (red) (green))
(define (f x) (cases light x (gren () 1) (else 2)))
