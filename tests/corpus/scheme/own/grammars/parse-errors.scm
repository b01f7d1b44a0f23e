; output: parsing: at line 2: looking for ")", found n 2
; output: parsing: at line 1: nonterminal <e> can't begin with literal-string ")"
; output: parsing: at line 1: symbols left over: n 2 etc...
; error: user
; message: The scanner stopped at `$`
(define parse
  (sllgen:make-string-parser '((space (whitespace) skip) (n (digit) number)) '((e (n) one) (e ("(" e ")") group))))
(for-each (lambda (text) (displayln (with-handlers ((exn:fail? exn-message)) (parse text)))) '("(1\n2" ")" "1 2"))
(parse "($)")
