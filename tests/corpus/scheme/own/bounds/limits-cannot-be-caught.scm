; limits: steps=2000
; error: limit
(with-handlers ((always? (lambda (e) 'caught))) (let loop () (loop)))
