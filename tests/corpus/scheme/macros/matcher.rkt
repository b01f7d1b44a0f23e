#lang racket
(define-syntax try-shape
  (syntax-rules (unquote)
    [(_ value () yes no) (if (null? value) yes no)]
    [(_ value (unquote name) yes no) (let ([name value]) yes)]
    [(_ value (head . tail) yes no)
     (if (pair? value) (let ([a (car value)] [d (cdr value)]) (try-shape a head (try-shape d tail yes no) no)) no)]
    [(_ value word yes no) (if (equal? value 'word) yes no)]))
(define-syntax by-shape
  (syntax-rules (else)
    [(_ value [else result]) result]
    [(_ value [shape result] more ...) (let ([next (lambda () (by-shape value more ...))]) (try-shape value shape result (next)))]))
(define (size term)
  (by-shape term
            [(lambda (,a) ,d) (+ 1 (size d))]
            [(,a ,d) (+ (size a) (size d))]
            [else 1]))
(size '((lambda (x) (x x)) y))
; value: 4
