#lang racket
(define-values (a b) (values 1 2))
(set!-values (a b) (values b a))
(displayln (list a b (procedure-rename car 'head)))
(letrec-values ([(ev? od?) (values (lambda (n) (or (= n 0) (od? (- n 1)))) (lambda (n) (and (> n 0) (ev? (- n 1)))))]
                [(n) 3])
  (list (ev? n) (od? n)))
; output: (2 1 #<procedure:head>)
; value: (#f #t)
