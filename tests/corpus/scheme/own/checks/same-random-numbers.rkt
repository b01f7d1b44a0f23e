#lang htdp/bsl
; checks: 1 passed, 0 failed
(check-random (+ 1 (random 1000)) (add1 (random 1000)))
