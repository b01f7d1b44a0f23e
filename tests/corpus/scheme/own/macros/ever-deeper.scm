(define-syntax-rule (factorial n) (if (= n 0) 1 (* n (factorial (- n 1)))))
(factorial 3)
; error: limit
; line: 2
; message: A macro expands before the program runs
