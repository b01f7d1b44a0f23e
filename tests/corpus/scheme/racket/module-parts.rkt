#lang racket
(module sizes racket/base
  (provide small)
  (define small 1)
  (module deeper racket/base (provide tiny) (define tiny 0)))
(displayln "the parts run")
(define private 'private)
(module+ extras (provide private shown) (define shown (list private)))
