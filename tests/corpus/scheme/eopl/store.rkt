#lang eopl
; files: mini-language.rkt
;; Implicit references in a store, passed by value and by reference.
(require "mini-language.rkt")
(define store 'uninitialized)
(define used 0)
(define (newref value) (vector-set! store used value) (set! used (+ used 1)) (- used 1))
(define (value-of e env share?)
  (define (recur e) (value-of e env share?))
  (define (location e)
    (or (and share? (cases expr e (name-expr (name) (cdr (assq name env))) (else #f))) (newref (recur e))))
  (cases expr e
    (number-expr (n) n)
    (name-expr (name) (vector-ref store (cdr (assq name env))))
    (minus-expr (a b) (let* ((a (recur a)) (b (recur b))) (- a b)))
    (ifzero-expr (test then otherwise) (recur (if (zero? (recur test)) then otherwise)))
    (let-expr (name value body) (value-of body `((,name . ,(newref (recur value))) ,@env) share?))
    (fun-expr (parameter body) (lambda (place) (value-of body `((,parameter . ,place) . ,env) share?)))
    (call-expr (operator operand) ((recur operator) (location operand)))
    (set-expr (name value) (vector-set! store (cdr (assq name env)) (recur value)) 'done)
    (block-expr (steps) (car (reverse (map recur steps))))))
(define (run share?)
  (set! store (make-vector 8 #f))
  (set! used 0)
  (let ((answer (value-of (parse "let n = 5 in let drop = fun m -> set m = -(m, 1) in {(drop n); (drop n); n}") '() share?)))
    (eopl:printf "~a, in ~a locations~%" answer used)))
(run #f)
(run #t)
; output: 5, in 4 locations
; output: 3, in 2 locations
