p
; bindings: ((p yes))
; error: syntax
; message: 0 for false or 1 for true
