; error: type
; message: each run of a struct's definition makes a new type
(define (fresh) (struct cell (content)) (cons cell cell-content))
((cdr (fresh)) ((car (fresh)) 1))
