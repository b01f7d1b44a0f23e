;;; Association lists, and Racket's dictionaries: association lists, hash tables and vectors alike.

(define (%pairs? value) (and (list? value) (%every pair? value)))
(define (%pairs who value) (if (%pairs? value) value (%reject who "a list of pairs" value)))

(define (alist-cons key value pairs) (cons (cons key value) pairs))
(define (alist-copy pairs) (%map (lambda (pair) (cons (car pair) (cdr pair))) (%pairs 'alist-copy pairs)))

(define (%without-key who filter key pairs same?)
  (filter (lambda (pair) (not (same? key (car pair)))) (%pairs who pairs)))

(define (alist-delete key pairs [same? equal?]) (%without-key 'alist-delete %filter key pairs same?))
(define (alist-delete! key pairs [same? equal?]) (%without-key 'alist-delete! filter! key pairs same?))
(define (del-assq key pairs) (%without-key 'del-assq %filter key pairs eq?))
(define (del-assv key pairs) (%without-key 'del-assv %filter key pairs eqv?))
(define (del-assoc key pairs) (%without-key 'del-assoc %filter key pairs equal?))
(define (del-assq! key pairs) (%without-key 'del-assq! filter! key pairs eq?))
(define (del-assv! key pairs) (%without-key 'del-assv! filter! key pairs eqv?))
(define (del-assoc! key pairs) (%without-key 'del-assoc! filter! key pairs equal?))

(define (dict? value) (or (hash? value) (vector? value) (%pairs? value)))

(define (%dict who value)
  (if (dict? value) value (%reject who "a dictionary, such as a hash table or a list of pairs" value)))

(define (%dict-entry who dict key)
  (cond ((hash? (%dict who dict)) (%table-entry dict key))
        ((vector? dict) (and (natural? key) (< key (vector-length dict)) (cons key (vector-ref dict key))))
        (else (assoc key dict))))

(define (%dict-entries who dict)
  (cond ((hash? (%dict who dict)) (hash->list dict))
        ((vector? dict) (%tabulate who (vector-length dict) (lambda (index) (cons index (vector-ref dict index)))))
        (else dict)))

(define (%dict-lookup who dict key default)
  (let ((entry (%dict-entry who dict key)))
    (if entry (cdr entry) (%missing who key default))))

(define (dict-ref dict key . default) (%dict-lookup 'dict-ref dict key default))
(define (dict-has-key? dict key) (pair? (%dict-entry 'dict-has-key? dict key)))
(define (dict-count dict) (if (hash? dict) (%size dict) (length (%dict-entries 'dict-count dict))))
(define (dict-empty? dict) (= (dict-count (%dict 'dict-empty? dict)) 0))
(define (dict->list dict) (%dict-entries 'dict->list dict))
(define (dict-keys dict) (%map car (%dict-entries 'dict-keys dict)))
(define (dict-values dict) (%map cdr (%dict-entries 'dict-values dict)))

(define (dict-map dict procedure)
  (%map (lambda (entry) (procedure (car entry) (cdr entry))) (%dict-entries 'dict-map dict)))

(define (dict-for-each dict procedure)
  (%for-each (lambda (entry) (procedure (car entry) (cdr entry))) (%dict-entries 'dict-for-each dict)))

(define (dict-set dict key value)
  (if (hash? dict)
      (%table-set (%immutable 'dict-set dict) key value)
      (let next ((pairs (%pairs 'dict-set dict)))
        (cond ((null? pairs) (list (cons key value)))
              ((equal? (caar pairs) key) (cons (cons key value) (cdr pairs)))
              (else (cons (car pairs) (next (cdr pairs))))))))

(define (dict-remove dict key)
  (if (hash? dict)
      (%table-remove (%immutable 'dict-remove dict) key)
      (%remove-first key (%pairs 'dict-remove dict) (lambda (key pair) (equal? key (car pair))))))

(define (dict-set! dict key value)
  (if (vector? dict) (vector-set! dict key value) (hash-set! (%mutable 'dict-set! dict) key value)))

(define (dict-remove! dict key) (hash-remove! (%mutable 'dict-remove! dict) key))
(define (dict-ref! dict key default) (hash-ref! (%mutable 'dict-ref! dict) key default))

(define (dict-update dict key change . default)
  (dict-set dict key (change (%dict-lookup 'dict-update dict key default))))

(define (dict-update! dict key change . default)
  (dict-set! dict key (change (%dict-lookup 'dict-update! dict key default))))

(define (%walk-dict who dict item)
  (if (hash? (%dict who dict))
      (%walk-table who dict item)
      (%walk (lambda () (%map-items (lambda (entry) (item (car entry) (cdr entry))) (%dict-entries who dict))))))

(define (in-dict dict) (%walk-dict 'in-dict dict %several))
(define (in-dict-keys dict) (%walk-dict 'in-dict-keys dict %entry-key))
(define (in-dict-values dict) (%walk-dict 'in-dict-values dict %entry-value))
(define (in-dict-pairs dict) (%walk-dict 'in-dict-pairs dict cons))
