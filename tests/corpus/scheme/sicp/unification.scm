#lang racket
;; A query system: unification and rules over streams of frames.
(define (variable? x) (and (pair? x) (eq? (car x) '?)))
(define (walk x frame) (cond [(and (variable? x) (assoc x frame)) => (λ (b) (walk (cdr b) frame))] [else x]))
(define (unify a b frame)
  (and frame
       (let ([a (walk a frame)] [b (walk b frame)])
         (cond [(equal? a b) frame]
               [(variable? a) (cons (cons a b) frame)]
               [(variable? b) (cons (cons b a) frame)]
               [else (and (pair? a) (pair? b) (unify (cdr a) (cdr b) (unify (car a) (car b) frame)))]))))
(define (fill x frame) (let ([x (walk x frame)]) (if (pair? x) (cons (fill (car x) frame) (fill (cdr x) frame)) x)))
(define (rename x n) (cond [(variable? x) (cons '? (cons n (cdr x)))] [(pair? x) (cons (rename (car x) n) (rename (cdr x) n))] [else x]))
(define rules '(((join () (? y) (? y))) ((join ((? a) . (? x)) (? y) ((? a) . (? z))) (join (? x) (? y) (? z)))))
(define (prove goals frame depth)
  (cond [(not frame) empty-stream]
        [(null? goals) (stream-cons frame empty-stream)]
        [else (apply stream-append
                     (for/list ([rule (rename rules depth)])
                       (prove (append (cdr rule) (cdr goals)) (unify (car goals) (car rule) frame) (+ depth 1))))]))
(stream->list (stream-map (λ (frame) (fill '((? front) (? back)) frame)) (prove '((join (? front) (? back) (1 2))) '() 0)))
; value: ((() (1 2)) ((1) (2)) ((1 2) ()))
