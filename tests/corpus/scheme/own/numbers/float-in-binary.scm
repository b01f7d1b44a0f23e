; error: type
; message: only in radix 10
(number->string 1.5 2)
