#lang racket
(define again #f)
(define (mark value) (let/cc k (set! again k) value))
(printf "got ~a\n" (mark 'first))
(displayln "between")
(again 'second)
(define total (+ 1 (mark 1)))
(set! total (* total 100))
(again 5)
(displayln total)
(begin (displayln (mark 'in-begin)) (displayln "only once"))
(begin (again 'resumed) (displayln "the rest of the begin"))
(* 2 (mark 4))
(list 'dropped (again 21))
; output: got first
; output: between
; output: got second
; output: 6
; output: in-begin
; output: only once
; output: resumed
; output: the rest of the begin
; value: 42
