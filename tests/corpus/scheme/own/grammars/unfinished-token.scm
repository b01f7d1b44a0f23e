; error: user
; message: A token starts with `<`
(define parse (sllgen:make-string-parser '((s (whitespace) skip) (n (digit) number)) '((e (n) one) (e ("<=" e) less))))
(parse "1 <")
