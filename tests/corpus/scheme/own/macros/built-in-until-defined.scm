(define early (force (delay 1)))
(define-syntax-rule (delay e) 'mine)
(list early (delay 2))
; value: (1 mine)
