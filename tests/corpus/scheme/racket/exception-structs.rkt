#lang racket
(struct stack-error exn:fail (depth))
(struct underflow stack-error () #:transparent)
(struct notice exn ())
(define (describe e)
  (list (exn-message e) (exn:fail? e) (exn:fail:contract? e) (match e [(stack-error _ _ depth) depth] [(exn text _) text])))
(for/list ([make (list (curryr underflow 0) notice)])
  (with-handlers ([exn? describe]) (raise (make "empty" (current-continuation-marks)))))
; value: (("empty" #t #f 0) ("empty" #f #f "empty"))
