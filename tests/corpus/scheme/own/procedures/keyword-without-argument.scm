; error: syntax
; message: an argument must follow it
(list 1 #:a)
