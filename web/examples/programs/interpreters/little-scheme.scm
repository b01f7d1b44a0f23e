;; Scheme in Scheme. Each kind of expression has an
;; action, and a table is a list of ribs: names beside
;; their values.
(define (look-up name table)
  (if (null? table)
      (error "No value for" name)
      (let search ((names (caar table))
                   (items (cdar table)))
        (cond ((null? names) (look-up name (cdr table)))
              ((eq? (car names) name) (car items))
              (else (search (cdr names) (cdr items)))))))

(define (*constant e table) e)
(define (*quote e table) (cadr e))
(define (*lambda e table)
  (list 'closure (cadr e) (caddr e) table))
(define (*if e table)
  (meaning (if (meaning (cadr e) table)
               (caddr e)
               (cadddr e))
           table))
(define (*call e table)
  (let ((parts (map (lambda (part) (meaning part table))
                    e)))
    (call (car parts) (cdr parts))))

(define (action-for e)
  (cond ((symbol? e) look-up)
        ((not (pair? e)) *constant)
        ((eq? (car e) 'quote) *quote)
        ((eq? (car e) 'lambda) *lambda)
        ((eq? (car e) 'if) *if)
        (else *call)))

(define (meaning e table) ((action-for e) e table))

;; A closure's own table gains one rib.
(define (call f arguments)
  (if (procedure? f)
      (apply f arguments)
      (meaning (caddr f)
               (cons (cons (cadr f) arguments) (cadddr f)))))

(define (value e)
  (meaning e (list (cons '(cons zero? sub1)
                         (list cons zero? sub1)))))

;; With no define, a procedure recurs by being handed itself.
(value '((lambda (down) (down down 3))
         (lambda (self n)
           (if (zero? n)
               '(lift-off)
               (cons n (self self (sub1 n)))))))
