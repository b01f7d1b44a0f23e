#lang racket
; checks: 6 passed, 6 failed
(require rackunit)
(define-simple-check (check-sorted items) (apply <= items))
(define-binary-check (check-same-size actual expected) (= (length actual) (length expected)))
(define-binary-check (check-same-text string=? actual expected))
(define-check (check-small-pair value)
  (with-check-info (('value value))
    (check-pred pair? value)
    (when (> (car value) 9) (fail-check "too large"))))

(check-sorted '(1 2 3) "a message")
(check-same-size '(a) '(b))
(check-same-text "x" "x")
(check-small-pair '(1 . 2))
(test-case "two pass, and the first failure ends it"
  (check-sorted '(1 2))
  (check-small-pair '(2))
  (check-sorted '(2 1))
  (check-sorted '(1)))

(check-same-size '(a) '())
(check-same-text "x" "y")
(check-small-pair 1)
(check-small-pair '(10))
(check-small-pair '(not-a-number))
