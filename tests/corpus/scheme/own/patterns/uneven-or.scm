; error: syntax
; message: must bind the same names
(match 1 [(or (list a) b) a])
