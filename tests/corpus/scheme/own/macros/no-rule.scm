(define-syntax pick (syntax-rules (from) ((_ n from items) (list-ref items n)) ((_ items) (car items))))
(pick 1 of '(a b))
; error: syntax
; line: 2
; message: `(pick 1 of '(a b))` matches no rule of the macro `pick`.
; message: The rules tried were `(pick n from items)` and `(pick items)`.
