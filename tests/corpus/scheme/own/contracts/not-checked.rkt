#lang racket
; value: 3/2
(define/contract (half n) (-> even? no-such-contract) (/ n 2))
(half 3)
