;;; Predicates made from predicates.

;; EOPL's ways to make predicates.
(define (always? value) #t)
(define (any/c value) #t)
(define (maybe test) (lambda (value) (or (not value) (test value))))

;; With several predicates, they take turns.
(define (list-of test . others)
  (let ((all (cons test others)))
    (lambda (value)
      (and (list? value)
           (let next ((items value) (tests all))
             (cond ((null? items) #t)
                   ((null? tests) (next items all))
                   (else (and ((car tests) (car items)) (next (cdr items) (cdr tests))))))))))

(define (listof test) (list-of test))

;; Racket's flat contracts, which serve as the predicates of a datatype's fields. A plain value stands for itself.
(define (%satisfies? contract value) (if (procedure? contract) (contract value) (equal? contract value)))
(define (or/c . contracts) (lambda (value) (%any (lambda (one) (%satisfies? one value)) contracts)))
(define (and/c . contracts) (lambda (value) (%every (lambda (one) (%satisfies? one value)) contracts)))
(define (not/c contract) (lambda (value) (not (%satisfies? contract value))))
(define (list/c . contracts) (foldr cons/c null? contracts))
(define (vectorof test) (lambda (value) (and (vector? value) (%every test (vector->list value)))))

(define (cons/c head tail)
  (lambda (value) (and (pair? value) (%satisfies? head (car value)) (%satisfies? tail (cdr value)))))
