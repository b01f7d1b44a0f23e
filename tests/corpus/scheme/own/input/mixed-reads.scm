; input: (a
; input:  "b") 12 rest
; input: λxyz
; input: last
; value: ((a "b") 12 " rest" #\λ #\λ "xy" ("z" "last") #t)
(list (read) (read) (read-line) (peek-char) (read-char) (read-string 2) (port->lines) (eof-object? (read)))
