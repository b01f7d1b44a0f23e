; files: parts/points.scm parts/averages.scm
;; `load` brings definitions into the same top level, where they can be replaced.
(load "parts/points.scm")
(define before (midpoint (make-point 0 0) (make-point 3 8)))
(define (average a b) (/ (+ a b) 2.))
(list before (midpoint (make-point 0 0) (make-point 3 8)))
; output: points loaded
; value: ((3/2 . 4) (1.5 . 4.0))
