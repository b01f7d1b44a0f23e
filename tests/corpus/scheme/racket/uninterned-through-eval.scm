(define hidden (string->uninterned-symbol "x"))
(list (eval `(let ((x 1)) (let ((,hidden 2)) (list x ,hidden))))
      (eq? hidden (eval `',hidden)))
; value: ((1 2) #t)
