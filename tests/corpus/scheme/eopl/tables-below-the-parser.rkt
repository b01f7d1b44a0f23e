#lang eopl
(define parse (sllgen:make-string-parser tokens rules))
(define scan (sllgen:make-string-scanner tokens rules))
(define tokens '((gap (whitespace) skip) (figure (digit) number)))
(define rules '((route ("go" (arbno figure)) a-route)))
(sllgen:make-define-datatypes tokens rules)
(write (list (parse "go 4 2") (map cadr (scan "7 go"))))
; output: (#(struct:a-route (4 2)) (7 "go"))
