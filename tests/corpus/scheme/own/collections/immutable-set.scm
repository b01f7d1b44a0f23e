; error: type
; message: `set-add!` needs a mutable set
(set-add! (set 1) 2)
