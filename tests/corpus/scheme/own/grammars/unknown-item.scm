; error: syntax
; line: 4
; column: 25
(define grammar '((e (n plus n) sum)))
(sllgen:make-define-datatypes '((n (digit) number)) grammar)
