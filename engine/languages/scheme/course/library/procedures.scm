;;; Procedures that make procedures.

(define (const value) (lambda ignored value))
(define (negate test) (lambda arguments (not (apply test arguments))))

(define (compose . procedures)
  (foldr (lambda (outer inner)
           (%procedure 'compose outer)
           (if (eq? inner values)
               outer
               (lambda arguments (apply outer (%values->list (apply inner arguments))))))
         values
         procedures))

(define (compose1 . procedures) (apply compose procedures))

;; A procedure cannot be asked for its arity, so the second group of arguments is taken to be the last.
(define (curry procedure . early)
  (if (null? early)
      (lambda first (lambda late (apply procedure (append first late))))
      (lambda late (apply procedure (append early late)))))

(define (curryr procedure . late) (lambda early (apply procedure (append early late))))
