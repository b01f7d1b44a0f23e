#lang scheme
(pretty-print (list (quote a) "b"))
; output: (a "b")
