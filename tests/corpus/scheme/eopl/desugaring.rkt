#lang eopl
; files: mini-language.rkt
;; Two datatypes with the same names, one of them imported under a prefix.
(require (prefix-in full: "mini-language.rkt"))
(define (desugar e)
  (cases full:expr e
    (full:number-expr (n) (number-expr n))
    (full:let-expr (name value body) (call-expr (list name (desugar body)) (desugar value)))
    (else (number-expr 0))))
(define (size e) (cases expr e (number-expr (n) 1) (call-expr (procedure operand) (+ (size (cadr procedure)) (size operand)))))
(define-datatype expr expr? (number-expr (value number?)) (call-expr (procedure pair?) (operand expr?)))
(define sample (desugar (full:parse #<<END
let a = 1
in 2
END
                                    )))
(eopl:printf "~s ~s~%" sample (size sample))
; output: #(struct:call-expr (a #(struct:number-expr 2)) #(struct:number-expr 1)) 2
