#lang eopl
; input: -(5, 2) 7
; input: -(10, % a comment
; input:   -(3, 1))
; output: -->3
; output: -->7
; output: -->8
; output: -->
; value: #t
(define lexical '((space (whitespace) skip) (comment ("%" (arbno (not #\newline))) skip) (number (digit (arbno digit)) number)))
(define grammar '((expression (number) const-exp) (expression ("-" "(" expression "," expression ")") diff-exp)))
(sllgen:make-define-datatypes lexical grammar)
(define (value-of e)
  (cases expression e
    (const-exp (n) n)
    (diff-exp (a b) (- (value-of a) (value-of b)))))
((sllgen:make-rep-loop "-->" value-of (sllgen:make-stream-parser lexical grammar)))
