#lang racket
(define (fresh n) (define n 'inner) n)
(define (kept n [get (lambda () n)]) (define n 'inner) (list n (get)))
(displayln (list (fresh 1) (kept 1)))
(displayln (let ([unquote -]) `(1 ,2)))
(letrec ([size 1] [measure (lambda () size)]) (define size 2) (list size (measure)))
; output: (inner (inner 1))
; output: (1 (unquote 2))
; value: (2 1)
