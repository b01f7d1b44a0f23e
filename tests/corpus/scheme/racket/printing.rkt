#lang racket
(struct point (x y) #:transparent)
(struct secret (x))
(define samples
  (list 'a '() "s" #\c '(1 "s" (a . b)) ''a '`(a ,b) (vector 1 'a) (box 'a) (mcons 1 (mcons 2 '())) (point 'a '(1))
        (list 1 (point 1 2)) (cons (point 1 2) 3) (vector (point 1 2)) (secret 1) (list (void)) car (hash 'k 1)))
(for ([sample samples]) (printf "~a | ~s | ~v~n" sample sample sample))
(pretty-print (point (list (point "a rather long string, to fill most of the line" 1) (point 'another 'point)) '(1 2)))
(pretty-write '(define (f x) (let ((a-long-name-for-a-variable 1) (an-even-longer-name-for-another-one 22222222)) x)))
; output: a | a | 'a
; output: () | () | '()
; output: s | "s" | "s"
; output: c | #\c | #\c
; output: (1 s (a . b)) | (1 "s" (a . b)) | '(1 "s" (a . b))
; output: (quote a) | (quote a) | ''a
; output: (quasiquote (a (unquote b))) | (quasiquote (a (unquote b))) | '`(a ,b)
; output: #(1 a) | #(1 a) | '#(1 a)
; output: #&a | #&a | '#&a
; output: {1 2} | {1 2} | (mcons 1 (mcons 2 '()))
; output: #(struct:point a (1)) | #(struct:point a (1)) | (point 'a '(1))
; output: (1 #(struct:point 1 2)) | (1 #(struct:point 1 2)) | (list 1 (point 1 2))
; output: (#(struct:point 1 2) . 3) | (#(struct:point 1 2) . 3) | (cons (point 1 2) 3)
; output: #(#(struct:point 1 2)) | #(#(struct:point 1 2)) | (vector (point 1 2))
; output: #<secret> | #<secret> | #<secret>
; output: (#<void>) | (#<void>) | '(#<void>)
; output: #<procedure:car> | #<procedure:car> | #<procedure:car>
; output: #hash((k . 1)) | #hash((k . 1)) | '#hash((k . 1))
; output: (point
; output:  (list
; output:   (point "a rather long string, to fill most of the line" 1)
; output:   (point 'another 'point))
; output:  '(1 2))
; output: (define (f x)
; output:   (let ((a-long-name-for-a-variable 1)
; output:         (an-even-longer-name-for-another-one 22222222))
; output:     x))
