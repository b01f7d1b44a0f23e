; error: user
; message: may not start with its own nonterminal
(sllgen:make-string-parser '((n (digit) number)) '((sum (sum "+" n) more) (sum (n) one)))
