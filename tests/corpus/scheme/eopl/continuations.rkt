#lang eopl
; files: mini-language.rkt
;; Continuations as data, on a trampoline.
(require "mini-language.rkt")
(define-datatype continuation continuation?
  (finish)
  (then-right (right expr?) (env list?) (combine symbol?) (next continuation?))
  (then-combine (left always?) (combine symbol?) (next continuation?))
  (then-choose (then expr?) (otherwise expr?) (env list?) (next continuation?)))
(define (value-of/k e env k)
  (cases expr e
    (number-expr (n) (continue k n))
    (name-expr (name) (continue k (cdr (assq name env))))
    (fun-expr (parameter body) (continue k (list parameter body env)))
    (minus-expr (a b) (value-of/k a env (then-right b env 'minus k)))
    (call-expr (f x) (value-of/k f env (then-right x env 'call k)))
    (let-expr (name value body) (value-of/k (call-expr (fun-expr name body) value) env k))
    (ifzero-expr (test then otherwise) (value-of/k test env (then-choose then otherwise env k)))
    (else (eopl:error "no effects here"))))
(define (continue k value)
  (cases continuation k
    (finish () value)
    (then-right (right env combine next) (value-of/k right env (then-combine value combine next)))
    (then-choose (then otherwise env next) (value-of/k (if (zero? value) then otherwise) env next))
    (then-combine (left combine next)
      (if (eq? combine 'minus)
          (continue next (- left value))
          (lambda () (value-of/k (cadr left) (cons (cons (car left) value) (caddr left)) next))))))
(do ((bounce (value-of/k (parse "let twice = fun self -> fun n -> ifzero n then 0 else -(((self self) -(n, 1)), -(0, 2))
                                 in ((twice twice) 21)")
                         '() (finish))
             (bounce))
     (bounces 0 (+ bounces 1)))
    ((not (procedure? bounce)) (eopl:printf "~a after ~a bounces~%" bounce bounces)))
; output: 42 after 45 bounces
