(NOT (NOT p))
; bindings: ((p 0))
; value: #f
