#lang racket
(define/match (zip as [bs '(x y)])
  [((cons a as) (cons b bs)) (cons (cons a b) (zip as bs))]
  [(_ _) '()])
(match-define (list (cons one _) others ...) (zip '(1 2 3)))
(match-define-values (q (? zero?)) (quotient/remainder 6 3))
(writeln (list one others q))
(writeln (match* (1 '(1)) [(a (list a)) 'same] [(_ _) 'different]))
(writeln (match/values (values 1 2) [(2 a) a] [(a 2) (- a)]))
(writeln (list ((match-lambda* [(list _ a) a]) 1 2) ((match-lambda** [(a (box b)) (+ a b)]) 1 (box 2))))
(writeln (match-let* ([(cons a b) '(1 2)] [(list a) b]) a))
(writeln (match-let-values ([(a (vector b)) (values 1 #(2))]) (+ a b)))
(writeln (match-letrec ([(list f n) (list (lambda () n) 4)]) (f)))
(writeln (match-let sum ([(cons a rest) '(1 2 3)]) (if (null? rest) a (+ a (sum rest)))))
(define-syntax-rule (second-of value pattern body) (match value [(list x pattern) (list x body)]))
(writeln (second-of '(1 2) x x))
(with-handlers ([exn:misc:match? exn-message]) (match* (1 2) [(a a) a]))
; output: (1 ((2 . y)) 2)
; output: same
; output: -1
; output: (2 3)
; output: 2
; output: 3
; output: 4
; output: 6
; output: (1 2)
; value: "match*: no matching clause for '(1 2)"
