#lang racket
(define (try contract . values) (map (λ (value) (and (contract value) #t)) values))
(list (try (one-of/c 'a 1) 'a 2) (try (symbols 'a 'b) 'b 'c) (try (between/c 1 2) 1.5 3 'a) (try (integer-in 1 #f) 9 1.0 0)
      (try (>/c 1) 1 2) (try (<=/c 1) 1 2) (try (=/c 1) 1.0 2) (try natural-number/c 0 -1) (try (or/c false/c 1) #f 1.0 2)
      (try (non-empty-listof 'a) '() '(a) '(b)))
; value: ((#t #f) (#t #f) (#t #f #f) (#t #f #f) (#f #t) (#t #f) (#t #f) (#t #f) (#t #t #f) (#f #t #f))
