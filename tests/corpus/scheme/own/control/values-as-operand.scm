; error: arity
; message: This gives 2 values, where one is needed.
; line: 6
; column: 6
(define (halves n) (values (quotient n 2) (remainder n 2)))
(+ 1 (halves 7))
