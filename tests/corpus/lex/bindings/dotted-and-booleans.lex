(AND p (OR q r))
; bindings: '((p . #t) (q #f) (r . 1))
; value: #t
