; error: not-in-language
; message: on the character
(regexp-match? #px"\\p{L}" "\u0E01")
