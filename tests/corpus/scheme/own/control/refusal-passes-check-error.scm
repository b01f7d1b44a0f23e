; error: not-in-language
; checks: 0 passed, 0 failed
(check-error (thread void))
