; error: syntax
; message: has 1 pattern, for 2 values
(match* (1 2) [(a) a])
