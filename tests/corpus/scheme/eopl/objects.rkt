#lang eopl
;; Classes, inheritance and super calls, as datatypes.
(define-datatype class class? (root) (subclass (parent class?) (fields (list-of symbol?)) (methods list?)))
(define-datatype object object? (instance (of class?) (slots vector?)))
(define (fields-of c) (cases class c (root () empty) (subclass (parent fields methods) (append (fields-of parent) fields))))
(define (new c . values) (instance c (list->vector values)))
(define (field self name)
  (cases object self
    (instance (c slots) (vector-ref slots (- (vector-length slots) (length (memq name (fields-of c))))))))
(define (send-from c self message arguments)
  (cases class c
    (root () (eopl:error 'send "~s is not understood" message))
    (subclass (parent fields methods)
      (let ((method (assq message methods))
            (super (lambda arguments (send-from parent self message arguments))))
        (if method (apply (cdr method) self super arguments) (apply super arguments))))))
(define (send self message . arguments) (cases object self (instance (c slots) (send-from c self message arguments))))
(define square
  (subclass (root) '(side)
            `((area . ,(lambda (self super) (expt (field self 'side) 2)))
              (cost . ,(lambda (self super price) (* price (send self 'area)))))))
(define frame (subclass square '(hole) `((area . ,(lambda (self super) (- (super) (send (field self 'hole) 'area)))))))
(eopl:printf "~a~%" (send (new frame 5 (new square 3)) 'cost 1/2))
(send (new square 1) 'volume)
; output: 8
; error: user
; message: send: volume is not understood
