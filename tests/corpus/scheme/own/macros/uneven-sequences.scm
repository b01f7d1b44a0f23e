(define-syntax-rule (zip (a ...) (b ...)) '((a b) ...))
(zip (1 2) (3))
; error: syntax
; message: one has 2 items and the other has 1 item
