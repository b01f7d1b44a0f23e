; error: arity
; message: `area` has no clause that takes 3 arguments
; line: 5
(define area (case-lambda ((r) r) ((w h) w)))
(area 1 2 3)
