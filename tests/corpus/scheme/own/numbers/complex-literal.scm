; error: not-in-language
; message: `3-4i` is a complex number
; line: 4
(magnitude 3-4i)
