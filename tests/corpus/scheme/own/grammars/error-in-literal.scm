;; Of two equal literals, the error is in the one that was parsed.
; error: user
; line: 9
; column: 7
(define parse (sllgen:make-string-parser '((s (whitespace) skip) (n (digit) number)) '((e (n) one) (e ("<=" e) less))))
(define unused "1
 \t\n 2")
(parse "1
 \t\n 2")
