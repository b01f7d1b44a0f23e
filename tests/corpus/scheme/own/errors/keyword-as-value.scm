; error: syntax
; output: reached
; message: `and` is a keyword
(display "reached")
(map and '(#t) '(#f))
