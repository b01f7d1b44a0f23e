#lang racket
(define a 10)
(displayln (match-let ([(list a b) '(1 2)] [(cons c _) (list a)]) (define sum (+ a b c)) sum))
(displayln (match-let ([_ 1]) 'nothing-bound))
(match-let ([(list x) '(1 2)]) x)
; output: 13
; output: nothing-bound
; error: no-clause
; message: match-let: no matching clause for '(1 2)
