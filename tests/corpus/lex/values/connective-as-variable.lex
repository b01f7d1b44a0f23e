(AND AND (NOT NOT))
; bindings: ((AND 1) (NOT 0))
; value: #t
