rain
; bindings: ((rain 1))
; value: #t
