; error: not-in-language
; message: `#:newline?` of `pretty-write`
(pretty-write 1 #:newline? #f)
