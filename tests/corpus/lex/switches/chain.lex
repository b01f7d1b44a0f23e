(AND (NOT p) q)
; bindings: ((p 0) (q 1) (p 1))
; options: frames=chain
; value: #t
