; limits: memory=200000
; error: limit
(make-list (expt 10 12) 0)
