#lang racket
; checks: 7 passed, 0 failed
(require rackunit rackunit/text-ui)
(define-test-suite inner (test-equal? "short" (+ 1 1) 2) (check-= 1. 1.05 .1))
(define all
  (test-suite "all"
    (check-pred even? 2)
    (test-case "several" (define x 3) (check < x 4) (check-not-equal? x 4) (check-not-exn void))
    (check-exn #rx"b.d" (λ () (error "a bad one")))
    inner))
(displayln "nothing has run")
(run-tests all)
; output: nothing has run
; output: 5 success(es) 0 failure(s) 0 error(s) 5 test(s) run
; value: 0
