#lang eopl
; files: mini-language.rkt
;; Lexical and dynamic scope, which differ in one line.
(require "mini-language.rkt")
(define-datatype closure closure? (make-closure (parameter symbol?) (body expr?) (env list?)))
(define (run text dynamic?)
  (let value-of ((e (parse text)) (env '()))
    (cases expr e
      (number-expr (n) n)
      (name-expr (name) (cdr (assq name env)))
      (minus-expr (a b) (- (value-of a env) (value-of b env)))
      (let-expr (name value body) (value-of body (cons (cons name (value-of value env)) env)))
      (fun-expr (parameter body) (make-closure parameter body env))
      (call-expr (operator operand)
        (cases closure (value-of operator env)
          (make-closure (parameter body saved)
            (value-of body (cons (cons parameter (value-of operand env)) (if dynamic? env saved))))))
      (else (eopl:error 'run "not in this language: ~s" e)))))
(define text "let base = 10 in let less = fun n -> -(base, n) in let base = 100 in (less 1)")
(eopl:printf "~a ~a~%" (run text #f) (run text #t))
(run "{1; 2}" #f)
; output: 9 99
; error: user
; message: run: not in this language: #(struct:block-expr (#(struct:number-expr 1) #(struct:number-expr 2)))
