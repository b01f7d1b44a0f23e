; options: model=substitution
(define (from n) (cons-stream n (from (+ n 1))))
(stream-ref (stream-map (lambda (n) (* n n)) (from 1)) 4)
; value: 25
