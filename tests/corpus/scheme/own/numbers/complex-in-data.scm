; error: not-in-language
; message: `1@2` is a complex number
(symbol? (car '(1@2)))
