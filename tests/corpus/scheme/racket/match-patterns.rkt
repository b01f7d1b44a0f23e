#lang racket
(struct point (x y))
(define (classify value)
  (match value
    [(or #\a #:a (== (* 2 3))) 'literal]
    [(struct* point ([y 0] [x x])) x]
    [(mcons a _) a]
    [(pregexp "(\\d)-" (list _ digit)) digit]
    [(hash-table ('name name)) name]
    [`(call ,@operands end) operands]
    [(vector a ..2 b) a]
    [(list-no-order 'key other) other]
    [else (list 'else else)]))
(map classify
     (list 6 '#:a (point 7 0) (mcons 8 9) "a4-" (hash 'name 'n 'age 1) '(call 1 2 end) #(1 2 3) #(1 2) '(5 key)))
; value: (literal literal 7 8 "4" n (1 2) (1 2) (else #(1 2)) 5)
