; error: not-in-language
; message: inside a procedure
(define (f x) (eval 'x (the-environment)))
(f 1)
