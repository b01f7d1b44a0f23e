#lang racket
(define entry? (cons/c symbol? (or/c 'none (and/c integer? (not/c negative?)))))
(displayln (map entry? '((a . 1) (a . none) (a . -1) ("a" . 1) a)))
(displayln (map (list/c symbol? number?) '((a 1) (a) (a 1 2) (1 a))))
; output: (#t #t #f #f #f)
; output: (#t #f #f #f)
