#lang eopl
; checks: 3 passed, 0 failed
(require eopl/tests/private/utils)
(define open? #f)
(define (enter who) (if open? who (eopl:error 'enter "closed to ~s" who)))
(define-syntax-rule (try (who answer) ...)
  (begin (if (eq? 'answer 'error) (check-exn always? (lambda () (enter who))) (check eqv? (enter who) 'answer "entry")) ...))
(check-error (enter 1) "enter: closed to 1")
(try (1 error))
(set! open? #t)
(try (2 2))
