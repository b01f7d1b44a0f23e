(define (remembered compute)
  (let ((done #f) (value #f))
    (lambda () (unless done (set! value (compute)) (set! done #t)) value)))
(define-syntax delay (syntax-rules () ((_ later) (remembered (lambda () later)))))
(define-syntax cons-stream (syntax-rules () ((_ now later) (cons now (delay later)))))
(define (stream-cdr stream) ((cdr stream)))
(define (halves n) (cons-stream n (begin (display "*") (halves (/ n 2)))))
(define all (halves 8))
(stream-cdr (stream-cdr all))
(car (stream-cdr (stream-cdr all)))
; output: **
; value: 2
