; options: model=substitution
(define (f . rest) (apply + rest))
(eval (list 'f 1 2 3))
; value: 6
