p
; value: not-covered
; error: not-covered
