#lang racket
; files: terms.rkt
; checks: 1 passed, 0 failed
(require plai "terms.rkt")
(define (value term) (type-case Term term [lit (n) n] [sum (a b) (+ (value a) (value b))]))
(module+ test (test (value (parse '{+ 1 {+ 2 3}})) 6))
; output: good (value (parse (quote (+ 1 (+ 2 3))))) at line 6
; output:   expected: 6
; output:   given: 6
; output:
