#!r6rs (import (rnrs (6)) (counters))
; files: counters.sls
; value: (2 (b))
(tick!)
(list (tick!) (remove 'a '(a b a)))
