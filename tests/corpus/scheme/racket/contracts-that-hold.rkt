#lang racket
(module shapes racket
  (struct shape (name))
  (struct disc shape (radius))
  (provide (contract-out [struct (disc shape) ([name symbol?] [radius real?])]
                         [rename area size (->i ([d disc?]) [result (d) (>=/c 0)])]
                         #:exists token
                         [scale (->* (real?) (real?) real?)]))
  (provide/contract [unit (and/c integer? positive?)])
  (define (area d) (* 3 (sqr (disc-radius d))))
  (define (scale x [by 2]) (* x by))
  (define unit 1))
(require 'shapes)
(define/contract (add a b) (number? number? . -> . number?) (define sum (+ a b)) sum)
(define/contract limit (between/c 0 9) 7)
(list (size (disc 'd 2)) (scale unit) (add limit 1))
; value: (12 2 8)
