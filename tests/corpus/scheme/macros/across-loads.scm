; files: noting.scm
(load "noting.scm")
(let ((note! 1) (v 2)) (noting (+ note! v)))
; output: 3
; value: 3
