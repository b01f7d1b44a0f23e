;;; Hash tables.
;;;
;;; A table is a record of its entries, which are pairs, its test of sameness, and an index. A mutable table's
;;; index is a pair of its size and a vector of buckets. An immutable one has #f, and keeps its entries in
;;; order of their hashes, so that `equal?` does not depend on the order in which they came.

(define (%table entries same? index) (%hash-record '%hash 'hash '(entries same? index) entries same? index))
(define (hash? value) (%instance? value '%hash))
(define (%entries who table) (if (hash? table) (%field table 0) (%reject who "a hash table" table)))
(define (%hash-in table key) (%hash key (eq? (%field table 1) equal?)))

(define (%bucket table key) (remainder (%hash-in table key) (vector-length (cdr (%field table 2)))))

(define (%entry who table key)
  (%entries who table)
  (let* ((index (%field table 2))
         (entries (if index (vector-ref (cdr index) (%bucket table key)) (%field table 0))))
    (if (eq? (%field table 1) equal?) (assoc key entries) (assv key entries))))

(define (%index-entry! table entry)
  (let ((buckets (cdr (%field table 2))) (bucket (%bucket table (car entry))))
    (vector-set! buckets bucket (cons entry (vector-ref buckets bucket)))))

(define (%mutable who table)
  (%entries who table)
  (or (%field table 2) (%reject who "a mutable hash table, such as (make-hash) gives" table)))

(define (%immutable who table)
  (%entries who table)
  (when (%field table 2) (%reject who "an immutable hash table, such as (hash) gives" table)))

(define (%mutable-table same? pairs)
  (let ((table (%table '() same? (cons 0 (make-vector 7 '())))))
    (%for-each (lambda (pair) (hash-set! table (car pair) (cdr pair))) (%list 'make-hash pairs))
    table))

(define (make-hash [pairs '()]) (%mutable-table equal? pairs))
(define (make-hasheq [pairs '()]) (%mutable-table eqv? pairs))
(define (make-hasheqv [pairs '()]) (%mutable-table eqv? pairs))

(define (hash-copy table)
  (let ((entries (%entries 'hash-copy table)))
    (%mutable-table (%field table 1) entries)))

(define (hash-set! table key value)
  (let ((index (%mutable 'hash-set! table)) (entry (%entry 'hash-set! table key)))
    (cond (entry (set-cdr! entry value))
          (else (%set-field! table 0 (cons (cons key value) (%field table 0)))
                (set-car! index (+ (car index) 1))
                (cond ((<= (car index) (vector-length (cdr index))) (%index-entry! table (car (%field table 0))))
                      (else (set-cdr! index (make-vector (+ (* 4 (car index)) 1) '()))
                            (%for-each (lambda (entry) (%index-entry! table entry)) (%field table 0))))))))

(define (hash-remove! table key)
  (let ((index (%mutable 'hash-remove! table)) (entry (%entry 'hash-remove! table key)))
    (when entry
      (let ((bucket (%bucket table key)))
        (vector-set! (cdr index) bucket (remq entry (vector-ref (cdr index) bucket))))
      (set-car! index (- (car index) 1))
      (%set-field! table 0 (%remove-first entry (%field table 0) eq?)))))

(define (hash-clear! table)
  (%mutable 'hash-clear! table)
  (%set-field! table 0 '())
  (%set-field! table 2 (cons 0 (make-vector 7 '()))))

(define (hash-remove table key)
  (%immutable 'hash-remove table)
  (let ((entry (%entry 'hash-remove table key)))
    (if entry (%table (%remove-first entry (%field table 0) eq?) (%field table 1) #f) table)))

(define (hash-set table key value)
  (%immutable 'hash-set table)
  (let ((code (%hash-in table key)))
    (%table (let insert ((entries (%field (hash-remove table key) 0)))
              (if (and (pair? entries) (< (%hash-in table (caar entries)) code))
                  (cons (car entries) (insert (cdr entries)))
                  (cons (cons key value) entries)))
            (%field table 1)
            #f)))

(define (hash-set* table . parts)
  (cond ((null? parts) table)
        ((null? (cdr parts)) (%fail 'arity (format "The key ~s has no value after it." (car parts))))
        (else (apply hash-set* (hash-set table (car parts) (cadr parts)) (cddr parts)))))

(define (hash . parts) (apply hash-set* (%table '() equal? #f) parts))
(define (hasheq . parts) (apply hash-set* (%table '() eqv? #f) parts))

(define (make-immutable-hash [pairs '()])
  (%fold (lambda (pair table) (hash-set table (car pair) (cdr pair))) (hash) (%list 'make-immutable-hash pairs)))

(define (%lookup who table key default)
  (let ((entry (%entry who table key)))
    (cond (entry (cdr entry))
          ((null? default) (%fail 'type (format "~a: no value found for key\n  key: ~v" who key)))
          ((procedure? (car default)) ((car default)))
          (else (car default)))))

(define (hash-ref table key . default) (%lookup 'hash-ref table key default))
(define (hash-has-key? table key) (pair? (%entry 'hash-has-key? table key)))

(define (hash-ref! table key default)
  (let ((value (%lookup 'hash-ref! table key (list default))))
    (hash-set! table key value)
    value))

(define (hash-update! table key change . default)
  (hash-set! table key (change (%lookup 'hash-update! table key default))))

(define (hash-update table key change . default)
  (hash-set table key (change (%lookup 'hash-update table key default))))

(define (%each-entry who table procedure)
  (let ((entries (%entries who table)))
    (%map (lambda (entry) (procedure (car entry) (cdr entry))) (if (%field table 2) (reverse entries) entries))))

(define (hash-map table procedure) (%each-entry 'hash-map table procedure))
(define (hash-for-each table procedure) (%each-entry 'hash-for-each table procedure) (void))
(define (hash->list table) (%each-entry 'hash->list table cons))
(define (hash-keys table) (%each-entry 'hash-keys table (lambda (key value) key)))
(define (hash-values table) (%each-entry 'hash-values table (lambda (key value) value)))
(define (hash-empty? table) (null? (%entries 'hash-empty? table)))

(define (hash-count table)
  (let ((entries (%entries 'hash-count table)))
    (if (%field table 2) (car (%field table 2)) (length entries))))

;; The names of MIT Scheme and SRFI 69.
(define (make-equal-hash-table) (make-hash))
(define (make-strong-eqv-hash-table) (make-hasheqv))
(define (make-hash-table . options) (make-hash))
(define (hash-table-set! table key value) (hash-set! table key value))
(define (hash-table-put! table key value) (hash-set! table key value))
(define (hash-table-ref table key . default) (%lookup 'hash-table-ref table key default))
(define (hash-table-get table key . default) (%lookup 'hash-table-get table key default))
(define (hash-table-ref/default table key default) (hash-ref table key (lambda () default)))
(define (hash-table-delete! table key) (hash-remove! table key))
(define (hash-table-keys table) (hash-keys table))
(define (hash-table-values table) (hash-values table))
(define (hash-table->alist table) (hash->list table))
(define (hash-table-update! table key change . default) (apply hash-update! table key change default))
(define (hash-table-update!/default table key change default) (hash-update! table key change (lambda () default)))
(define (hash-table/put! table key value) (hash-set! table key value))
(define (hash-table/get table key default) (hash-table-ref/default table key default))
