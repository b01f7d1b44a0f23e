#lang racket
(define-syntax-rule (define-tally next reset!)
  (begin (define count 0)
         (define (next) (set! count (+ count 1)) count)
         (define (reset!) (set! count 0))))
(define count 'mine)
(define-tally apples forget-apples!)
(define-tally pears forget-pears!)
(displayln (list (apples) (apples) (pears) count))

(define (inside)
  (define (early) (tick))
  (define-tally tick untick!)
  (define count 10)
  (early)
  (+ count (tick)))
(displayln (inside))

(define-syntax-rule (define-record name field ...) (struct name (field ...) #:transparent))
(define-record spot x y)
(spot-y (spot 1 2))
; output: (1 2 1 mine)
; output: 12
; value: 2
