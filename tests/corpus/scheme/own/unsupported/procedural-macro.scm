(define-syntax (same form) (syntax-case form () ((_ x) #'x)))
(same 1)
; error: not-in-language
; message: `syntax-case` is not supported
