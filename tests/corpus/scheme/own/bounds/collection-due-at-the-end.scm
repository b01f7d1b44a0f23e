; Printing the last value uses up the budget, so a collection falls due just as the program ends.
(string->symbol (make-string 131072 #\a))
; checks: 0 passed, 0 failed
