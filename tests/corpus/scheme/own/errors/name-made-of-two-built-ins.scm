; error: unbound
; message: Did you mean `length`?
(list-length '(1 2 3))
