; error: syntax
; message: a pair of parentheses around them all
(let (x 1) x)
