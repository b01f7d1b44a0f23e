; error: type
; line: 5
; message: `point-x` needs a point struct
(struct point (x y))
(point-x '(1 2))
