; error: not-in-language
; message: complex numbers are not supported
(sqrt -4)
