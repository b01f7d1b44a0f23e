#lang eopl
;; Parsing to a datatype, and back with lexical addresses.
(define (name? x) (and (symbol? x) (not (eq? x 'lambda))))
(define-datatype term term?
  (variable (name name?))
  (abstraction (names (list-of name?)) (body term?))
  (application (operator term?) (operands (list-of term?))))
(define (parse datum)
  (cond ((symbol? datum) (variable datum))
        ((eqv? (car datum) 'lambda) (abstraction (cadr datum) (parse (caddr datum))))
        (else (application (parse (car datum)) (map parse (cdr datum))))))
(define (address name ribs depth)
  (cond ((null? ribs) (list name 'free))
        ((memq name (car ribs)) => (lambda (tail) (list name ': depth (- (length (car ribs)) (length tail)))))
        (else (address name (cdr ribs) (+ depth 1)))))
(define (annotate t ribs)
  (cases term t
    (variable (name) (address name ribs 0))
    (abstraction (names body) `(lambda ,names ,(annotate body (cons names ribs))))
    (else (cases term t
            (application (operator operands) (map (lambda (t) (annotate t ribs)) (cons operator operands)))
            (else #f)))))
(define sample (parse '(lambda (f x) ((lambda (y) (f x y z)) x))))
(eopl:pretty-print sample)
(eopl:printf "~s~%" (annotate sample '()))
(parse '(lambda (a lambda) a))
; output: (abstraction
; output:  '(f x)
; output:  (application
; output:   (abstraction
; output:    '(y)
; output:    (application
; output:     (variable 'f)
; output:     (list (variable 'x) (variable 'y) (variable 'z))))
; output:   (list (variable 'x))))
; output: (lambda (f x) ((lambda (y) ((f : 1 0) (x : 1 1) (y : 0 0) (z free))) (x : 0 1)))
; error: type
; message: abstraction: bad value for names field: '(a lambda)
