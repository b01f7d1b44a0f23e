; error: type
; message: `caddr` needs a pair whose cddr is a pair
(caddr '(1 2))
