; error: arity
; message: A procedure that this calls gives no values
; line: 6
; column: 9
(define (nothing n) (values))
(length (map nothing '(1 2)))
