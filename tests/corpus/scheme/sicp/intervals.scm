#lang sicp
;; An abstraction barrier: intervals, whatever pairs are made of.
(define (cons a b) (lambda (pick) (pick a b)))
(define (car p) (p (lambda (a b) a)))
(define (cdr p) (p (lambda (a b) b)))
(define (around centre percent) (let ((w (* centre (/ percent 100)))) (cons (- centre w) (+ centre w))))
(define (combine op x y)
  (let ((ends (list (op (car x) (car y)) (op (car x) (cdr y)) (op (cdr x) (car y)) (op (cdr x) (cdr y)))))
    (cons (apply min ends) (apply max ends))))
(define (show x) (for-each display (list "[" (car x) ", " (cdr x) "]")) (newline))
(define a (around 68 10))
(define b (around 4.7 5))
(show (combine + a a))
(show (combine / (combine * a b) (combine + a b)))
; output: [612/5, 748/5]
; output: [3.427077193202483, 5.621533541460443]
