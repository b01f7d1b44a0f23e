; error: user
; line: 5
; message: in nonterminal call: both bare and applied can start with name
(define tokens '((name (letter) symbol)))
(sllgen:make-string-parser tokens '((call (name) bare) (call (name "(" ")") applied)))
