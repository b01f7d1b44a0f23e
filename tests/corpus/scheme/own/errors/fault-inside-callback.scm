; error: type
; line: 4
(sort '(1 a)
      (lambda (x y) (< x y)))
