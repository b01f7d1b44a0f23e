; error: type
; line: 7
; column: 5
(define-datatype light light? (on) (off))
(define (lit? x)
  (not
    (cases light x (on () #f) (off () #t))))
(lit? 'on)
