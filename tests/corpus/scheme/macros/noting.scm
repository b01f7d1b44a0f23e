(define (note! x) (display x))
(define-syntax noting (syntax-rules () ((_ e) (let ((v e)) (note! v) v))))
