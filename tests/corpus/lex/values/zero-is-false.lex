rain
; bindings: ((rain 0))
; value: #f
