#lang eopl
;; Operator precedence from arbno, and lists from separated-list.
(define tokens
  '((space (whitespace) skip)
    (remark ("//" (arbno (not #\newline))) skip)
    (name (letter (arbno (or letter digit "_"))) symbol)
    (number (digit (arbno digit)) number)
    (number (digit (arbno digit) "." digit (arbno digit)) number)))
(define grammar
  '((sum (product (arbno sign product)) a-sum)
    (product (factor (arbno "*" factor)) a-product)
    (sign ("+") plus)
    (sign ("-") minus)
    (factor (number) literal)
    (factor ("(" sum ")") group)
    (factor ("max" "[" (separated-list sum ",") "]") largest)))
(sllgen:make-define-datatypes tokens grammar)
(define parse (sllgen:make-string-parser tokens grammar))
(define (sum-value s)
  (cases sum s
    (a-sum (first signs others)
      (apply + (product-value first)
             (map (lambda (s p) (cases sign s (plus () (product-value p)) (minus () (- (product-value p)))))
                  signs others)))))
(define (product-value p) (cases product p (a-product (first others) (apply * (map factor-value (cons first others))))))
(define (factor-value f)
  (cases factor f (literal (n) n) (group (s) (sum-value s)) (largest (sums) (apply max (map sum-value sums)))))
(eopl:printf "~s~%" (map cdr ((sllgen:make-string-scanner tokens grammar) "max maxi 1.5 // two\n(x_1")))
(eopl:pretty-print (parse "1 - 2 * max[3, 4]"))
(display (sum-value (parse "2 * (3 + 4) - max[1, 2.5, 2] * 2")))
; output: (("max" 1) (maxi 1) (1.5 1) ("(" 2) (x_1 2))
; output: (a-sum
; output:  (a-product (literal 1) '())
; output:  (list (minus))
; output:  (list
; output:   (a-product
; output:    (literal 2)
; output:    (list
; output:     (largest
; output:      (list
; output:       (a-sum (a-product (literal 3) '()) '() '())
; output:       (a-sum (a-product (literal 4) '()) '() '())))))))
; output: 9.0
