; error: not-in-language
; line: 4
; message: `define-syntax` is not supported
(define-syntax swap (syntax-rules () ((_ (a b)) (b a))))
(swap (1 ()))
