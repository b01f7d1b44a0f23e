; output: before
(define (stop) (display "before") (exit 1))
(dynamic-wind list (lambda () (guard (e (#t (display "caught"))) (stop))) (lambda () (display "after")))
(display "not reached")
