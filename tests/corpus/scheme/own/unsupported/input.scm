; error: not-in-language
; line: 4
; message: Interactive input (`read`) is not supported
(define (ask) (read))
(ask)
