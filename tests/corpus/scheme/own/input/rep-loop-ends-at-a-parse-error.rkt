#lang eopl
; input: (1)
; input: (2 3)
; output: >1
; output: >
; error: user
; message: parsing: at line 2: looking for ")", found number 3
; message: `(2 ▸3)`
(define lexical '((space (whitespace) skip) (number (digit) number)))
(define grammar '((item ("(" number ")") an-item)))
(sllgen:make-define-datatypes lexical grammar)
((sllgen:make-rep-loop ">" (lambda (i) (cases item i (an-item (n) n))) (sllgen:make-stream-parser lexical grammar)))
