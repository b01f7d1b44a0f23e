(define-syntax-rule (name-it x) (if x))
(list (name-it 3))
; error: syntax
; line: 2
; column: 7
; message: by its rule on line 1
