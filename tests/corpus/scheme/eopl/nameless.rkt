#lang eopl
; files: mini-language.rkt
;; Translation to lexical addresses, then to closures of the host.
(require "mini-language.rkt" (prefix-in source: "mini-language.rkt"))
(require (only-in racket/list index-of))
(define (translate e names)
  (cases expr e
    (number-expr (n) (lambda (env) n))
    (name-expr (name)
      (let ((depth (index-of names name)))
        (eopl:printf "~a is #~a~%" name depth)
        (lambda (env) (list-ref env depth))))
    (minus-expr (a b) (let* ((a (translate a names)) (b (translate b names))) (lambda (env) (- (a env) (b env)))))
    (fun-expr (parameter body)
      (let ((body (translate body (cons parameter names)))) (lambda (env) (lambda (value) (body (cons value env))))))
    (call-expr (f x) (let* ((f (translate f names)) (x (translate x names))) (lambda (env) ((f env) (x env)))))
    (let-expr (name value body) (translate (source:call-expr (source:fun-expr name body) value) names))
    (else #f)))
(display ((translate (source:parse "let a = 9 in ((fun b -> fun c -> -(a, -(b, c)) 5) 1)") '()) '()))
; output: a is #2
; output: b is #1
; output: c is #0
; output: 5
