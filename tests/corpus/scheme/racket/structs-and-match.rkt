#lang racket
(struct shape (name) #:transparent)
(struct circle shape (radius) #:transparent #:mutable)
(define-struct counter ([count #:mutable]))
(define c (circle 'c 2))
(set-circle-radius! c 3)
(writeln (list c (shape? c) (circle? (shape 's)) (shape-name c) (equal? c (circle 'c 3)) (equal? (make-counter 1) (counter 1))))
(define (describe x)
  (match x
    [(? number? n) #:when (> n 9) 'big]
    [(or 0 1) 'bit]
    [(circle _ r) (list 'circle r)]
    [(list a a) 'twins]
    [`(let ([,names ,values] ...) ,body) (list names values body)]
    [`(quoted . ,rest) rest]
    [(list (? symbol? heads) ..1 last) (cons last heads)]
    [(vector a (app - b)) (+ a b)]
    [(cons a (not '())) a]
    ["text" 'string]))
(writeln (map describe (list 10 1 c '(x x) '(let ([a 1] [b 2]) c) '(quoted 1) '(a b 3) #(5 1) '(1 . 2) "text")))
(describe 5)
; output: (#(struct:circle c 3) #t #f c #t #f)
; output: (big bit (circle 3) twins ((a b) (1 2) c) (1) (3 a b) 4 1 string)
; error: no-clause
; message: match: no matching clause for 5
