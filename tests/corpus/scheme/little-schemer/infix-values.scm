;; One evaluator for two notations, by changing only its selectors.
(define 1st-sub-exp car)
(define operator cadr)
(define 2nd-sub-exp caddr)
(define (procedure-for sign) (cond ((eq? sign '+) +) ((eq? sign '×) *) (else expt)))
(define (value e)
  (cond ((number? e) e)
        (else ((procedure-for (operator e)) (value (1st-sub-exp e)) (value (2nd-sub-exp e))))))
(display (value '((2 ↑ 10) + (3 × (4 + 1)))))
(newline)
(define 1st-sub-exp cadr)
(define operator car)
(value '(× (+ 1 2) (↑ 2 70)))
; output: 1039
; value: 3541774862152233910272
