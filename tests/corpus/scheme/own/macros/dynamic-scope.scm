(define-syntax-rule (either a b) (let ((t a)) (if t t b)))
(define (current) t)
(let ((t 'caller)) (either #f (current)))
; options: scope=dynamic
; value: caller
