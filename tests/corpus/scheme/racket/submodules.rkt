#lang racket/base
(module shapes racket
  (provide (struct-out square) (rename-out [area square-area]) (except-out (all-defined-out) area hidden))
  (struct square (side))
  (define hidden 'inside)
  (define (area s) (expt (square-side s) 2))
  (define (peek) hidden))
(require 'shapes (rename-in racket/list [first head]) (prefix-in list: racket/list))
(define hidden 'outside)
(module+ main (list hidden (peek) (square-area (square 3)) (head '(1 2)) (list:second '(1 2))))
(module+ test (define hidden 'test) (displayln hidden))
(displayln "body")
; output: body
; output: test
; value: (outside inside 9 1 2)
