(Or q (aNd p (not q)))
; bindings: ((p 1) (q 0))
; value: #t
