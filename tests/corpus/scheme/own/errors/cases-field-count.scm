; error: syntax
; message: `both` has 2 fields, but this clause names 1
(define-datatype two two? (both (a number?) (b number?)))
(define (f x) (cases two x (both (a) a)))
