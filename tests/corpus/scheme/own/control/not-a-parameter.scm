; error: type
; message: `parameterize` needs a parameter
(parameterize ((list 1)) (display "skipped"))
