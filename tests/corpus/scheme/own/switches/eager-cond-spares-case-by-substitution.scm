; options: cond=eager model=substitution
; value: one
(case 1 ((2) (car '())) (else 'one))
