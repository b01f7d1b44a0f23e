; options: model=substitution
(with-handlers ((exn:fail? (lambda (e) 'caught))) (+ 1 (car '())))
; value: caught
