;; LEX, written in Scheme: is it an L-expression,
;; is it covered, what is its value?
(define (connective? e name operands)
  (and (list? e)
       (= (length e) (+ operands 1))
       (eq? (car e) name)))

(define (l-expression? e)
  (or (symbol? e)
      (and (or (connective? e 'NOT 1)
               (connective? e 'AND 2)
               (connective? e 'OR 2))
           (andmap l-expression? (cdr e)))))

;; The first pair for a name wins.
(define (binding-of name bindings)
  (cond ((null? bindings) #f)
        ((eq? (caar bindings) name) (car bindings))
        (else (binding-of name (cdr bindings)))))

(define (covered? e bindings)
  (if (symbol? e)
      (pair? (binding-of e bindings))
      (andmap (lambda (operand) (covered? operand bindings))
              (cdr e))))

(define (truth e bindings)
  (if (symbol? e)
      (not (zero? (cadr (binding-of e bindings))))
      (case (car e)
        ((NOT) (not (truth (cadr e) bindings)))
        ((AND) (and (truth (cadr e) bindings)
                    (truth (caddr e) bindings)))
        ((OR) (or (truth (cadr e) bindings)
                  (truth (caddr e) bindings))))))

(define (run e bindings)
  (cond ((not (l-expression? e)) 'syntax-error)
        ((not (covered? e bindings)) 'not-covered)
        (else (truth e bindings))))

(define weather '((rain 1) (roof 0) (rain 0)))
(run '(AND rain) weather)
(run '(OR rain snow) weather)
(run '(AND rain (NOT roof)) weather)
