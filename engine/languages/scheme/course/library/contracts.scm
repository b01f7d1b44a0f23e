;;; Predicates made from predicates.

;; EOPL's ways to make predicates.
(define (always? value) #t)
(define (any/c value) #t)
(define (maybe test) (lambda (value) (or (not value) (test value))))

;; With several predicates, they take turns, and the last round must be whole.
(define (list-of test . others)
  (let ((all (cons test others)))
    (lambda (value)
      (and (list? value)
           (let next ((items value) (tests all))
             (cond ((null? items) (or (null? tests) (eq? tests all)))
                   ((null? tests) (next items all))
                   (else (and ((car tests) (car items)) (next (cdr items) (cdr tests))))))))))

;; Racket's flat contracts, which serve as the predicates of a datatype's fields. A plain value stands for itself.
(define (%satisfies? contract value)
  (cond ((procedure? contract) (contract value))
        ((and (number? contract) (number? value)) (= contract value))
        (else (equal? contract value))))

(define (%all-satisfy? contract items) (%every (lambda (item) (%satisfies? contract item)) items))
(define false/c #f)
(define (none/c value) #f)
(define (natural-number/c value) (natural? value))
(define (flat-contract contract) (lambda (value) (%satisfies? contract value)))
(define (flat-named-contract name contract) (flat-contract contract))
(define (or/c . contracts) (lambda (value) (%any (lambda (one) (%satisfies? one value)) contracts)))
(define (and/c . contracts) (lambda (value) (%every (lambda (one) (%satisfies? one value)) contracts)))
(define (not/c contract) (lambda (value) (not (%satisfies? contract value))))
(define (list/c . contracts) (foldr cons/c null? contracts))
(define (one-of/c . choices) (lambda (value) (and (memv value choices) #t)))
(define (symbols . choices) (apply one-of/c choices))
(define (listof contract) (lambda (value) (and (list? value) (%all-satisfy? contract value))))
(define (non-empty-listof contract) (and/c pair? (listof contract)))
(define (vectorof contract) (lambda (value) (and (vector? value) (%all-satisfy? contract (vector->list value)))))
(define (vector/c . contracts) (lambda (value) (and (vector? value) ((apply list/c contracts) (vector->list value)))))
(define (box/c contract) (lambda (value) (and (box? value) (%satisfies? contract (unbox value)))))
(define (hash/c key item) (lambda (value) (and (hash? value) (%all-satisfy? (cons/c key item) (hash->list value)))))

(define (cons/c head tail)
  (lambda (value) (and (pair? value) (%satisfies? head (car value)) (%satisfies? tail (cdr value)))))

(define (%bound/c holds? bound) (lambda (value) (and (real? value) (holds? value bound))))
(define (=/c bound) (%bound/c = bound))
(define (</c bound) (%bound/c < bound))
(define (>/c bound) (%bound/c > bound))
(define (<=/c bound) (%bound/c <= bound))
(define (>=/c bound) (%bound/c >= bound))
(define (between/c low high) (and/c (>=/c low) (<=/c high)))
(define (real-in low high) (between/c low high))
(define (integer-in low high) (and/c exact-integer? (between/c (or low -inf.0) (or high +inf.0))))
