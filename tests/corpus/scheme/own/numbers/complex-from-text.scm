; error: not-in-language
; message: `+i` is a complex number
(string->number "+i")
