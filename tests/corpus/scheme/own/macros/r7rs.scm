(define-syntax items (syntax-rules ::: () ((_ (x :::)) '(x ::: ...)) ((_ x) (syntax-error "Not a list:" x))))
(items (1 2))
; value: (1 2 ...)
