(define-syntax-rule (head-of e) (car e))
(+ 1
   (head-of 5))
; error: type
; line: 3
; column: 4
; message: This is in what `head-of` expands into, by its rule on line 1.
