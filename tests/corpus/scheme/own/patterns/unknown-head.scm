; error: syntax
; column: 12
; message: `lits` is neither a kind of pattern
(match 1 [(lits a) a])
