#lang sicp
;; Objects with local state.
(define (make-meter reading secret)
  (let ((refusals 0))
    (define (use amount)
      (if (> amount reading) "Not enough credit" (begin (set! reading (- reading amount)) reading)))
    (define (refuse . ignored) (set! refusals (inc refusals)) (if (> refusals 2) 'locked "Wrong code"))
    (lambda (code request)
      (cond ((not (eq? code secret)) refuse)
            ((eq? request 'use) use)
            ((eq? request 'top-up) (lambda (amount) (use (- amount))))
            (else (error "Unknown request -- METER" request))))))
(define (share meter old new) (lambda (code request) (meter (if (eq? code new) old #f) request)))
(define flat (make-meter 50 'owl))
(define lodger (share flat 'owl 'wren))
(define (show x) (write x) (newline))
(show ((flat 'owl 'use) 20))
(show ((lodger 'wren 'use) 40))
(show ((lodger 'wren 'top-up) 15))
(do ((i 0 (+ i 1))) ((= i 3)) (show ((lodger 'owl 'use) 1)))
(flat 'owl 'paint)
; output: 30
; output: "Not enough credit"
; output: 45
; output: "Wrong code"
; output: "Wrong code"
; output: locked
; error: user
; message: Unknown request -- METER 'paint
