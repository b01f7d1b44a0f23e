#lang sicp
; value: (3 4)
(define (require holds) (if (not holds) (amb)))
(let* ((a (amb 1 2 3)) (b (amb 2 4))) (require (= (* a b) 12)) (list a b))
