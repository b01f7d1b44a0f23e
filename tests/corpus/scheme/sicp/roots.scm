#lang sicp
;; Roots as fixed points, with damping.
(define (average a b) (/ (+ a b) 2))
(define (fixed-point f guess)
  (let ((next (f guess)))
    (if (< (abs (- next guess)) 1e-9) next (fixed-point f next))))
(define (damped f) (lambda (x) (average x (f x))))
(define (repeated f n) (if (= n 0) identity (lambda (x) (f ((repeated f (dec n)) x)))))
(define (root n x)
  (define dampings (floor (/ (log n) (log 2))))
  (fixed-point ((repeated damped dampings) (lambda (y) (/ x (expt y (- n 1))))) 1.))
(for-each (lambda (n) (display (root n 64)) (newline)) '(2 3 6))
(fixed-point (lambda (x) (+ 1 (/ 1 x))) .5)
; output: 8.0
; output: 3.999999999810224
; output: 2.0000000001790434
; value: 1.6180339885418877
