#lang racket
; checks: 6 passed, 4 failed
(require rackunit)
(check-match '(sum 1 2) `(sum ,_ ,_))
(check-match '(1 2) (list a b) (< a b))
(check-regexp-match #rx"^rib" "ribcage")
(check-exn #rx"contract violation" (lambda () (car 0)))
(check-exn #rx"arity mismatch" (lambda () ((lambda (x) x))))
(check-exn #rx"division by zero" (lambda () (/ 1 0)))

(check-match '(1 2) (list _))
(check-match '(2 1) (list a b) (< a b))
(check-regexp-match "^cage" "ribcage")
(check-exn #rx"contract violation" (lambda () (error "something else")))
