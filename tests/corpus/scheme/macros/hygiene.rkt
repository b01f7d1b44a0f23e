#lang racket
(define-syntax-rule (exchange! a b) (let ([kept a]) (set! a b) (set! b kept)))
(define kept 'left)
(define other 'right)
(exchange! kept other)
(displayln (list kept other))

(define-syntax-rule (pair-of x) (list x x))
(displayln (let ([list vector]) (pair-of (list 1))))

(define-syntax-rule (otherwise test value) (cond [test #f] [else value]))
(displayln (let ([else #f] [cond 3]) (otherwise else cond)))

(define-syntax-rule (with-n body) (let ([n 0]) body))
(define n 9)
(displayln (with-n n))

(define-syntax-rule (both-named name) ((lambda (name x) (list name x)) 1 2))
(both-named x)
; output: (right left)
; output: (#(1) #(1))
; output: 3
; output: 9
; value: (1 2)
