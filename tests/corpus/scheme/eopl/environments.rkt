#lang eopl
;; One interface with three representations.
(define (exercise empty extend lookup)
  (let ((env (extend 'a 1 (extend 'b 2 (extend 'a 3 (empty))))))
    (eopl:printf "~a~n" (map (lambda (name) (lookup env name)) '(a b c)))))
(exercise (lambda () '())
          (lambda (name value env) (cons (cons name value) env))
          (lambda (env name) (cond ((assq name env) => cdr) (else 'unbound))))
(exercise (lambda () (lambda (wanted) 'unbound))
          (lambda (name value env) (lambda (wanted) (if (eqv? wanted name) value (env wanted))))
          (lambda (env name) (env name)))
(define (find env wanted)
  (cases environment env
    (no-bindings () 'unbound)
    (binding (name value outer) (if (eqv? name wanted) value (find outer wanted)))))
(define-datatype environment environment?
  (no-bindings)
  (binding (name symbol?) (value always?) (outer environment?)))
(exercise no-bindings binding find)
(write (binding 'x "one" (no-bindings)))
; output: (1 2 unbound)
; output: (1 2 unbound)
; output: (1 2 unbound)
; output: #(struct:binding x "one" #(struct:no-bindings))
