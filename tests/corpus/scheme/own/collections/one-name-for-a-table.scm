; error: arity
; line: 4
; message: gives 2 values at a time
(for ([entry (hash 1 2)]) entry)
