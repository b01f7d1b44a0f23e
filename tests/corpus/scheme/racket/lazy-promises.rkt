#lang racket
(define (count-down n) (lazy (display n) (if (= n 0) (delay 'done) (count-down (- n 1)))))
(define promise (count-down 3))
(list (force promise) (force promise) (force (lazy 1)))
; output: 3210
; value: (done done 1)
