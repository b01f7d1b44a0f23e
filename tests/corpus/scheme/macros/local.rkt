#lang racket
(define (scaled factor)
  (define-syntax-rule (scale n) (* factor n))
  (let ([factor 0]) (scale (+ factor 2))))
(displayln (scaled 5))

(define-syntax-rule (which) 'outer)
(displayln (let-syntax ([which (syntax-rules () [(_) (list 'inner (which))])]) (which)))
(displayln (let ([which (lambda () 'variable)]) (which)))
(letrec-syntax ([even-many? (syntax-rules () [(_) #t] [(_ a b ...) (odd-many? b ...)])]
                [odd-many? (syntax-rules () [(_) #f] [(_ a b ...) (even-many? b ...)])])
  (list (even-many? a b) (even-many? a b c)))
; output: 10
; output: (inner outer)
; output: variable
; value: (#t #f)
