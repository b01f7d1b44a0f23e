; options: library=shown
; checks: 1 passed, 0 failed
; value: (1 4 9)
(check-equal? (filter odd? '(1 2)) '(1))
(map square (sort '(3 1 2) <))
