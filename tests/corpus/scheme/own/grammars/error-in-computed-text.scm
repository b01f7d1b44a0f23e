; error: user
; line: 5
; message: line 2, column 3 of the text: `1 ▸2`
(define parse (sllgen:make-string-parser '((s (whitespace) skip) (n (digit) number)) '((e (n) one) (e ("<=" e) less))))
(parse (string-append "<=\n" "1 2"))
