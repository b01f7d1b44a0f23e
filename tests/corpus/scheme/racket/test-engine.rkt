#lang racket
; checks: 4 passed, 0 failed
(require test-engine/racket-tests)
(check-expect (double 4) 8)
(check-within (double .26) .5 .1)
(check-error (double 'a) "double: needs a number")
(check-satisfied (double 3) even?)
(define (double n) (if (number? n) (* 2 n) (error 'double "needs a number")))
(test)
; output: All 4 tests passed!
