#lang htdp/isl
(define p (make-posn 0.1 0.2))
(if (and (= (+ (posn-x p) (posn-y p)) 0.3) (equal? (member 1 (list 1)) #true) (inexact? #i0.5)) "exact" "inexact")
; value: "exact"
