; files: syntax.scm values.scm evaluate.scm harness.scm
;; An interpreter in several modules, in the older notation.
(module main (lib "eopl.ss" "eopl")
  (require "harness.scm")
  (require (only-in "syntax.scm" read-program))
  (require "values.scm" "evaluate.scm")
  (define (run text) (evaluate-program (read-program text)))
  (try-all run
           `((constant "7" ,(a-number 7))
             (shadowing "with a = 1 do with a = add(a, a) b = a do add(a, b)" ,(a-number 3))
             (truth "same(1, 1)" ,(a-truth #t))
             (wrong-on-purpose "add(1, 1)" ,(a-number 3))
             (unbound "add(a, 1)" error)
             (ill-typed "add(same(1, 2), 1)" error)))
  (parameterize ((chatty #t)) (try-all run '((loud "nobody" error)))))
; output: syntax runs once
; output: constant: right
; output: shadowing: right
; output: truth: right
; output: wrong-on-purpose: wrong
; output: #(struct:a-number 2)
; output: unbound: right
; output: ill-typed: right
; output: loud: right
; output: evaluate: no binding for nobody
