; error: type
; message: missing closing parenthesis
(regexp-match? "(a" "a")
