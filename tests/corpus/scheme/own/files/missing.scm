; error: syntax
; line: 4
; message: The file `absent.scm` is not among the program's files
(load "absent.scm")
