#lang racket
(define-syntax-rule (define-alias new old)
  (define-syntax new (syntax-rules () [(_ part (... ...)) (old part (... ...))])))
(define-alias provided when)
(define-alias gather list)
(displayln (provided #t (gather 1 2 3)))

(define-syntax-rule (define-remembered name value)
  (begin (define secret value) (define-syntax-rule (name) secret)))
(define-remembered one 1)
(define-remembered two 2)
(let ([secret 0]) (list (one) (two) secret))
; output: (1 2 3)
; value: (1 2 0)
