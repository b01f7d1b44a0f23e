#lang racket
; files: asserting.rkt
(require (prefix-in a: "asserting.rkt"))
(define (complain form) 'mine)
(define (or . all) 'mine)
(list (a:insist that (> 1 2)) (a:silently (complain 1)))
; value: ((failed (> 1 2)) done)
