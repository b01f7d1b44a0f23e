P
; bindings: ((p 1))
; value: not-covered
; error: not-covered
; message: Did you mean `p`?
