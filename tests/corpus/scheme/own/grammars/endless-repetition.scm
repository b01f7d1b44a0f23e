; error: user
; message: cannot tell whether the repetition goes on
(sllgen:make-string-parser '((n (digit) number)) '((row ((arbno n) n) a-row)))
