#lang racket
; files: helpers.rkt
; checks: 5 passed, 0 failed
(require rackunit "helpers.rkt")
(define (leftmost l) (if (atom? (car l)) (car l) (leftmost (car l))))
(define (heads l) (if (null? l) '() (cons (caar l) (heads (cdr l)))))
(check-equal? (leftmost '(((fig) date) plum)) 'fig)
(check-exn exn:fail? (lambda () (leftmost '(() plum))))
(module+ test
  (test-case "heads"
    (check-equal? (heads '((a b) (c))) '(a c))
    (check-true (null? (heads '()))))
  (check-false (atom? '()))
  (heads '((1) (2))))
; value: (1 2)
