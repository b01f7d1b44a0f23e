#lang racket
(define-syntax-rule (while test body ...) (let again () (when test body ... (again))))
(define-syntax bind*
  (syntax-rules ()
    [(_ () body ...) (let () body ...)]
    [(_ ([name value] more ...) body ...) ((lambda (name) (bind* (more ...) body ...)) value)]))
(define-syntax-rule (fn parameters body) (lambda parameters body))
(define again 0)
(while (< again 3) (display again) (set! again (+ again 1)))
(define double (fn (n) (* 2 n)))
(displayln double)
(bind* ([a 1] [b (double a)] [a (+ a b)]) (define c 4) (list a b c))
; output: 012#<procedure:double>
; value: (3 2 4)
