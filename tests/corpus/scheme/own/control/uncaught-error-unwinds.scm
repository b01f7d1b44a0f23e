; output: inner outer
; error: type
; line: 7
; column: 44
(define (wind name body) (dynamic-wind list body (lambda () (display name))))
(wind "outer"
      (lambda () (wind "inner " (lambda () (car 0)))))
(display "not reached")
