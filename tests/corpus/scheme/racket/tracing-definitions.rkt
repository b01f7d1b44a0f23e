#lang racket
(require racket/trace)
(trace-define (count n) (if (<= n 0) 0 (+ 1 (count (- n 1)))))
(displayln (count 2))
(define (step n #:by [by 1]) (+ n by))
(trace step)
(displayln (step 1 #:by 2))
(displayln ((trace-lambda #:name square (x) (* x x)) 3))
(trace-let down ([n 2]) (if (= n 0) 'done (down (- n 1))))
; output: >(count 2)
; output: > (count 1)
; output: > >(count 0)
; output: < <0
; output: < 1
; output: <2
; output: 2
; output: >(step 1 #:by 2)
; output: <3
; output: 3
; output: >(square 3)
; output: <9
; output: 9
; output: >(down 2)
; output: >(down 1)
; output: >(down 0)
; output: <'done
; value: done
