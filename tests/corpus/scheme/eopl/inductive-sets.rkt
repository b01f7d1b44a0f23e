#lang eopl
;; Following the grammar of the data.
(define (binds? name e)
  (cond ((symbol? e) #f)
        ((eqv? (car e) 'lambda) (or (eqv? name (caadr e)) (binds? name (caddr e))))
        (else (or (binds? name (car e)) (binds? name (cadr e))))))
(define (path-to n tree)
  (cond ((null? tree) (eopl:error 'path-to "~s is not in the tree.~%" n))
        ((= n (car tree)) '())
        ((< n (car tree)) (cons 'left (path-to n (cadr tree))))
        (else (cons 'right (path-to n (caddr tree))))))
(define (vector-total v) (let loop ((i (- (vector-length v) 1))) (if (< i 0) 0 (+ (vector-ref v i) (loop (- i 1))))))
(eopl:printf "~s ~s~%" (binds? 'y '(lambda (x) (x (lambda (y) z)))) (vector-total '#(1 2 3)))
(eopl:printf "~s~%" (path-to 6 '(8 (3 () (6 () ())) ())))
(path-to 7 '(8 () ()))
; output: #t 6
; output: (left right)
; error: user
; message: path-to: 7 is not in the tree.
