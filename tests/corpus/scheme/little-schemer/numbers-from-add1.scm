#lang racket
;; Arithmetic from add1, sub1 and zero?, under the names of the built-ins that it replaces.
(define + (lambda (n m) (cond ((zero? m) n) (else (add1 (+ n (sub1 m)))))))
(define - (lambda (n m) (cond ((zero? m) n) (else (sub1 (- n (sub1 m)))))))
(define × (lambda (n m) (cond ((zero? m) 0) (else (+ n (× n (sub1 m)))))))
(define ↑ (lambda (n m) (cond ((zero? m) 1) (else (× n (↑ n (sub1 m)))))))
(define < (lambda (n m) (cond ((zero? m) #f) ((zero? n) #t) (else (< (sub1 n) (sub1 m))))))
(define ÷ (lambda (n m) (cond ((< n m) 0) (else (add1 (÷ (- n m) m))))))
(define length (lambda (l) (cond ((null? l) 0) (else (add1 (length (cdr l)))))))
(list (× 6 7) (↑ 3 4) (÷ 47 5) (length '(a b c)) (sort '(3 1 2) <) (build-list 3 (lambda (n) (- 9 n))))
; value: (42 81 9 3 (1 2 3) (9 8 7))
