#lang racket
(define-syntax shape
  (syntax-rules (to)
    [(_) 'nothing]
    [(_ 0) 'zero]
    [(_ "zero") 'text]
    [(_ #(first rest ...)) '(vector first (rest ...))]
    [(_ a to b) '(range a b)]
    [(_ (a b ... y z)) '(ends a z (b ...) y)]
    [(_ (a ... . tail)) '(dotted (a ...) tail)]
    [(_ _ . rest) '(others . rest)]))
(for-each displayln
          (list (shape) (shape 0) (shape "zero") (shape #(1 2 3)) (shape 1 to 2) (shape (1 2 3 4 5)) (shape (1 2 3))
                (shape (1 2 . 3)) (shape (1)) (shape 7) (shape 1 2 . 3) (let ([to 0]) (shape 1 to 2))))
; output: nothing
; output: zero
; output: text
; output: (vector 1 (2 3))
; output: (range 1 2)
; output: (ends 1 5 (2 3) 4)
; output: (ends 1 3 () 2)
; output: (dotted (1 2) 3)
; output: (dotted (1) ())
; output: (dotted () 7)
; output: (others 2 . 3)
; output: (others to 2)
