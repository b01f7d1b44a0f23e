#lang racket
;; Leaving a recursion early with let/cc.
(define (product tree)
  (let/cc hop
    (letrec ([walk (lambda (t)
                     (cond [(null? t) 1]
                           [(pair? t) (* (walk (car t)) (walk (cdr t)))]
                           [(zero? t) (hop 'nothing)]
                           [else (display t) t]))])
      (walk tree))))
(define (after-last mark l)
  (let/cc skip
    (let copy ([l l])
      (cond [(null? l) '()] [(eq? (car l) mark) (skip (copy (cdr l)))] [else (cons (car l) (copy (cdr l)))]))))
(list (product '(2 (3 4))) (product '(5 (0 6) 7)) (after-last '/ '(usr / local / bin racket)))
; output: 2345
; value: (24 nothing (bin racket))
