#lang r5rs
(DEFINE (Twice X) (list x X))
(display (list (twice 'Ab) (symbol->string '|Ab|) "Ab" #\A (eq? 'ab 'AB) '#cs(Ab)))
; output: ((ab ab) Ab Ab A #t (Ab))
