; error: syntax
; message: no clause for `amber`, `green`
(define-datatype light light? (red) (amber) (green))
(define (f x) (cases light x (red () 1)))
