; input: (+ 1 2)
; input: (* 2
; input:    (+ 3 4))
; output: > 3
; output: > 14
; output: > bye
(define (evaluate e)
  (if (pair? e) (apply (if (eq? (car e) '+) + *) (map evaluate (cdr e))) e))
(define (driver-loop)
  (display "> ")
  (let ((input (read)))
    (cond ((eof-object? input) (display "bye"))
          (else (display (evaluate input))
                (newline)
                (driver-loop)))))
(driver-loop)
