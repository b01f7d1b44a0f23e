; limits: memory=100000
; error: limit
; message: memory limit
(define line (make-string 1000 #\a))
(with-output-to-string (lambda () (let again () (display line) (again))))
