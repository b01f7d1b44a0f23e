#lang racket
(writeln (match '(1 2 3) [(list before ... x after ...) #:when (even? x) (list before after)]))
(writeln (match '(1 5 2) [(list-no-order a b _ ...) #:when (= (- a b) 4) (list a b)]))
(writeln (match '(1 2) [(list _ ... x _ ...) (=> next) (if (= x 1) x (next))]))
(writeln (match '(1) [(list a ..1 b) 'two] [_ 'fewer]))
;; The failure procedure abandons the clause, wherever it is called.
(match 1 [x (=> next) (+ 10 (next))] [_ 2])
; output: ((1) (3))
; output: (5 1)
; output: 1
; output: fewer
; value: 2
