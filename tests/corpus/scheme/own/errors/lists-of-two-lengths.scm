; error: type
; message: lists of 2 and 1 items
(map + '(1 2) '(1))
