; error: not-in-language
; message: Interactive input (`read-line`)
; output: #t
(displayln (input-port? (current-input-port)))
(read-line (current-input-port))
