#lang eopl
;; The syntax that the interpreters of this folder share. Its datatypes are written by hand.
(provide (all-defined-out))
(define-datatype expr expr?
  (number-expr (value number?))
  (name-expr (name symbol?))
  (minus-expr (left expr?) (right expr?))
  (ifzero-expr (test expr?) (then expr?) (otherwise expr?))
  (let-expr (name symbol?) (value expr?) (body expr?))
  (fun-expr (parameter symbol?) (body expr?))
  (call-expr (operator expr?) (operand expr?))
  (set-expr (name symbol?) (value expr?))
  (block-expr (steps (list-of expr?))))
(define parse
  (sllgen:make-string-parser
   '((space (whitespace) skip) (name (letter (arbno letter)) symbol) (number (digit (arbno digit)) number))
   '((expr (number) number-expr)
     (expr (name) name-expr)
     (expr ("-" "(" expr "," expr ")") minus-expr)
     (expr ("ifzero" expr "then" expr "else" expr) ifzero-expr)
     (expr ("let" name "=" expr "in" expr) let-expr)
     (expr ("fun" name "->" expr) fun-expr)
     (expr ("(" expr expr ")") call-expr)
     (expr ("set" name "=" expr) set-expr)
     (expr ("{" (separated-list expr ";") "}") block-expr))))
