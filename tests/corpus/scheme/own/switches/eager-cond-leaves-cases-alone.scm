; options: cond=eager
; value: (5 one)
(define-datatype option option? (none) (some (x number?)))
(list (cases option (some 5) (none () (car '())) (some (x) x)) (case 1 ((2) (car '())) (else 'one)))
