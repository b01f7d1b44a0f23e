; error: syntax
; message: `read` cannot read its text
; line: 5
; column: 6
(car (read (open-input-string "(a b")))
