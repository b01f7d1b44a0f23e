; error: type
; line: 6
; message: must satisfy `(list-of number?)`
(define-datatype bag bag? (numbers (items (list-of number?))))
(define (fill)
  (numbers '(1 two)))
(fill)
