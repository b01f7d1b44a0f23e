; files: weights.scm
; value: 32
(load "Weights.SCM")
(* 2 ounces-per-pound)
