; error: not-in-language
; message: `#:delay` in a loop is not supported
(for/foldr ([all '()] #:delay) ([i 3]) (cons i all))
