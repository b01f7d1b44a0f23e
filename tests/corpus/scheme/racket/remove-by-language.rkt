#lang racket
(module srfi racket/base (require srfi/1) (provide evens) (define evens (remove odd? '(1 2 3))))
(module tests racket/base (require srfi/1) (provide none) (define none (remove procedure? (list car cdr))))
(require 'srfi 'tests)
(list evens none (remove odd? '(1 2 3)) (length (remove car (list car cdr car))))
; value: ((2) () (1 2 3) 2)
