; error: syntax
; message: `[x #:parent a value]`
(struct a (x))
(struct b a (y))
(struct-copy b (b 1 2) [x 0])
