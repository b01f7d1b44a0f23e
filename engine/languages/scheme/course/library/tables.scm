;;; Hash tables.
;;;
;;; The primitives that keep a table serve sets too. An entry is a pair of a key and its value. Once it is removed
;;; from a mutable table its cdr is the entry itself, so that a loop over an earlier listing can pass it by.

(define (%sameness table) (%field table 0))
(define (%mutability table) (%field table 1))
(define (%size table) (%field table 2))
(define (%removed? entry) (eq? (cdr entry) entry))

(define (%empty-like table mutability)
  (%empty-table (if (hash? table) '%hash '%set) (%sameness table) mutability))

(define (%clear-table! table)
  (%for-each (lambda (entry) (set-cdr! entry entry)) (%table-entries table))
  (%set-field! table 2 0)
  (%set-field! table 3 '()))

(define (hash? value) (%instance? value '%hash))
(define (%table who value) (if (hash? value) value (%reject who "a hash table" value)))
(define (%entry who table key) (%table-entry (%table who table) key))

(define (%mutable who table)
  (if (%mutability (%table who table)) table (%reject who "a mutable hash table, such as (make-hash) gives" table)))

(define (%immutable who table)
  (if (%mutability (%table who table)) (%reject who "an immutable hash table, such as (hash) gives" table) table))

(define (%with-pairs who table pairs)
  (%fold (lambda (pair table) (%table-set table (car pair) (cdr pair))) table (%pairs who pairs)))

(define (%with-parts table parts)
  (cond ((null? parts) table)
        ((null? (cdr parts)) (%fail 'arity (format "The key ~s has no value after it." (car parts))))
        (else (%with-parts (%table-set table (car parts) (cadr parts)) (cddr parts)))))

(define (%make-table who sameness mutability pairs) (%with-pairs who (%empty-table '%hash sameness mutability) pairs))
(define (make-hash [pairs '()]) (%make-table 'make-hash 'equal 'mutable pairs))
(define (make-hasheq [pairs '()]) (%make-table 'make-hasheq 'eq 'mutable pairs))
(define (make-hasheqv [pairs '()]) (%make-table 'make-hasheqv 'eqv 'mutable pairs))
(define (make-immutable-hash [pairs '()]) (%make-table 'make-immutable-hash 'equal #f pairs))
(define (make-immutable-hasheq [pairs '()]) (%make-table 'make-immutable-hasheq 'eq #f pairs))
(define (make-immutable-hasheqv [pairs '()]) (%make-table 'make-immutable-hasheqv 'eqv #f pairs))

;; A weak table keeps its keys, so that no result depends on when a collection comes.
(define (make-weak-hash [pairs '()]) (%make-table 'make-weak-hash 'equal 'weak pairs))
(define (make-weak-hasheq [pairs '()]) (%make-table 'make-weak-hasheq 'eq 'weak pairs))
(define (make-weak-hasheqv [pairs '()]) (%make-table 'make-weak-hasheqv 'eqv 'weak pairs))

(define (hash . parts) (%with-parts (%empty-table '%hash 'equal #f) parts))
(define (hasheq . parts) (%with-parts (%empty-table '%hash 'eq #f) parts))
(define (hasheqv . parts) (%with-parts (%empty-table '%hash 'eqv #f) parts))

(define (equal-hash-code value) (%hash value #t))
(define (eqv-hash-code value) (%hash value #f))
(define (eq-hash-code value) (%hash value #f))

(define (hash-equal? table) (eq? (%sameness (%table 'hash-equal? table)) 'equal))
(define (hash-eqv? table) (eq? (%sameness (%table 'hash-eqv? table)) 'eqv))
(define (hash-eq? table) (eq? (%sameness (%table 'hash-eq? table)) 'eq))
(define (hash-weak? table) (eq? (%mutability (%table 'hash-weak? table)) 'weak))
(define (hash-count table) (%size (%table 'hash-count table)))
(define (hash-empty? table) (= (%size (%table 'hash-empty? table)) 0))

(define (hash-copy table)
  (%table 'hash-copy table)
  (%with-pairs 'hash-copy (%empty-like table (or (%mutability table) 'mutable)) (%table-entries table)))

(define (hash-copy-clear table) (%empty-like table (%mutability (%table 'hash-copy-clear table))))
(define (hash-set table key value) (%table-set (%immutable 'hash-set table) key value))
(define (hash-set* table . parts) (%with-parts (%immutable 'hash-set* table) parts))
(define (hash-remove table key) (%table-remove (%immutable 'hash-remove table) key))
(define (hash-clear table) (%empty-like (%immutable 'hash-clear table) #f))
(define (hash-set! table key value) (%table-set! (%mutable 'hash-set! table) key value) (void))
(define (hash-set*! table . parts) (%with-parts (%mutable 'hash-set*! table) parts) (void))
(define (hash-remove! table key) (%table-remove! (%mutable 'hash-remove! table) key) (void))
(define (hash-clear! table) (%clear-table! (%mutable 'hash-clear! table)))

;; `default` is a list of at most one value or procedure.
(define (%missing who key default)
  (cond ((null? default) (%fail 'type (format "~a: no value found for key\n  key: ~v" who key)))
        ((procedure? (car default)) ((car default)))
        (else (car default))))

(define (%lookup who table key default)
  (let ((entry (%entry who table key)))
    (if entry (cdr entry) (%missing who key default))))

(define (hash-ref table key . default) (%lookup 'hash-ref table key default))
(define (hash-has-key? table key) (pair? (%entry 'hash-has-key? table key)))

(define (hash-ref-key table key . default)
  (let ((entry (%entry 'hash-ref-key table key)))
    (if entry (car entry) (%missing 'hash-ref-key key default))))

(define (hash-ref! table key default)
  (let ((value (%lookup 'hash-ref! (%mutable 'hash-ref! table) key (list default))))
    (%table-set! table key value)
    value))

(define (hash-update! table key change . default)
  (%table-set! table key (change (%lookup 'hash-update! (%mutable 'hash-update! table) key default)))
  (void))

(define (hash-update table key change . default)
  (%table-set table key (change (%lookup 'hash-update (%immutable 'hash-update table) key default))))

;; The order of Racket's `try-order?`. Keys of any other type come last.
(define (%key<? a b)
  (define (place key)
    (%index-where (lambda (test) (test key)) (list not boolean? char? real? symbol? string? null? void? always?)))
  (cond ((not (= (place a) (place b))) (< (place a) (place b)))
        ((real? a) (< a b))
        ((char? a) (char<? a b))
        ((symbol? a) (string<? (symbol->string a) (symbol->string b)))
        (else (and (string? a) (string<? a b)))))

;; A mutable table lists its oldest entry first.
(define (%entries who table sorted?)
  (let ((entries (%table-entries (%table who table))))
    (cond (sorted? (%sort entries (%size table) (lambda (a b) (%key<? (car a) (car b)))))
          ((%mutability table) (reverse entries))
          (else entries))))

(define (%map-entries who table procedure sorted?)
  (let next ((entries (%entries who table sorted?)))
    (cond ((null? entries) '())
          ((%removed? (car entries)) (next (cdr entries)))
          (else (cons (procedure (caar entries) (cdar entries)) (next (cdr entries)))))))

(define (%entry-key key value) key)
(define (%entry-value key value) value)
(define (hash-map table procedure [sorted? #f]) (%map-entries 'hash-map table procedure sorted?))
(define (hash->list table [sorted? #f]) (%map-entries 'hash->list table cons sorted?))
(define (hash-keys table [sorted? #f]) (%map-entries 'hash-keys table %entry-key sorted?))
(define (hash-values table [sorted? #f]) (%map-entries 'hash-values table %entry-value sorted?))

(define (hash-for-each table procedure [sorted? #f])
  (%for-each (lambda (entry) (unless (%removed? entry) (procedure (car entry) (cdr entry))))
             (%entries 'hash-for-each table sorted?)))

(define (hash-map/copy table procedure)
  (%fold (lambda (entry copy) (%keep-entry copy (%values->list (procedure (car entry) (cdr entry)) 2)))
         (%empty-like (%table 'hash-map/copy table) (%mutability table))
         (hash->list table)))

(define (hash-keys-subset? table other)
  (%every (lambda (entry) (pair? (%entry 'hash-keys-subset? other (car entry))))
          (%entries 'hash-keys-subset? table #f)))

;; `combine` takes a key and its two values. With #f, no key may come twice.
(define (%merge-tables who table others combine)
  (define (add entry table)
    (let* ((key (car entry)) (old (%table-entry table key)))
      (%table-set table key (cond ((not old) (cdr entry))
                                  (combine (combine key (cdr old) (cdr entry)))
                                  (else (%fail 'type (format "~a: more than one table has the key ~v" who key)))))))
  (%fold (lambda (other table) (%fold add table (%entries who other #f))) table others))

(define (hash-union table #:combine [combine #f] #:combine/key [by-key (%ignoring-key combine)] . others)
  (%merge-tables 'hash-union (%immutable 'hash-union table) others by-key))

(define (hash-union! table #:combine [combine #f] #:combine/key [by-key (%ignoring-key combine)] . others)
  (%merge-tables 'hash-union! (%mutable 'hash-union! table) others by-key)
  (void))

(define (%ignoring-key combine) (and combine (lambda (key old new) (combine old new))))
