; error: type
; line: 6
; column: 3
; message: `map` needs a list
(define (double-all items)
  (map (lambda (x) (* 2 x)) items))
(double-all 5)
