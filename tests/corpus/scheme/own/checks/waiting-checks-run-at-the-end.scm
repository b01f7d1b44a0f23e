; checks: 1 passed, 2 failed
; value: 6
(check-expect (f 1) 2)
(check-expect (f 1) 3)
(check-error (f 1))
(define (f x) (* 2 x))
(f 3)
