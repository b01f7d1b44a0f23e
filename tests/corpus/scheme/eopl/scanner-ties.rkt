#lang eopl
(define tokens
  '((space (whitespace) skip)
    (count (digit) number)
    (name ((or letter digit) (arbno letter)) symbol)
    (truth ((or "true" "false")) symbol)
    (comma (",") symbol)))
(define grammar '((row ((separated-list name comma)) a-row)))
(sllgen:make-define-datatypes tokens grammar)
(write ((sllgen:make-string-scanner tokens grammar) "1 true\nfalse"))
(write ((sllgen:make-string-parser tokens grammar) "a, b"))
; output: ((name |1| 1) (truth true 1) (name false 2))#(struct:a-row (a |,| b))
