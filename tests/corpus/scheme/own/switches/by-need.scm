; options: passing=need
; output: once
; value: (1 (2 2))
(define (first-of a b) a)
(define (both a) (list a a))
(list (first-of 1 (/ 1 0)) (both (begin (displayln "once") (length (map - '(1 2))))))
