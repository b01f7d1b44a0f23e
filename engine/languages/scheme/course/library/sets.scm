;;; Sets. One is kept as a hash table is, with its members for keys. As in Racket, a list serves as a set too.

(define (%set? value) (%instance? value '%set))
(define (set? value) (and (%set? value) (not (%mutability value))))
(define (set-mutable? value) (and (%set? value) (eq? (%mutability value) 'mutable)))
(define (generic-set? value) (or (%set? value) (list? value)))
(define (%set who value) (if (generic-set? value) value (%reject who "a set" value)))
(define (%set-sameness set) (if (%set? set) (%sameness set) 'list))
(define (set-equal? set) (eq? (%set-sameness (%set 'set-equal? set)) 'equal))
(define (set-eqv? set) (eq? (%set-sameness (%set 'set-eqv? set)) 'eqv))
(define (set-eq? set) (eq? (%set-sameness (%set 'set-eq? set)) 'eq))

(define (%immutable-set who set)
  (if (or (set? (%set who set)) (list? set)) set (%reject who "an immutable set, such as (set) gives" set)))

(define (%mutable-set who set)
  (if (set-mutable? set) set (%reject who "a mutable set, such as (mutable-set) gives" set)))

;; These take any kind of set. A mutable one is changed in place.
(define (%members set) (if (%set? set) (%map car (%table-entries set)) set))
(define (%has-member? set item) (pair? (if (%set? set) (%table-entry set item) (member item set))))
(define (%drop-member set item) (if (%set? set) (%table-remove set item) (delete item set)))
(define (%toggle-member set item) ((if (%has-member? set item) %drop-member %add-member) set item))
(define (%change-members change set items) (%fold (lambda (item set) (change set item)) set items))

(define (%add-member set item)
  (cond ((%has-member? set item) set)
        ((%set? set) (%table-set set item #t))
        (else (cons item set))))

(define (%make-set who sameness mutability items)
  (%change-members %add-member (%empty-table '%set sameness mutability) (%list who items)))

(define (list->set items) (%make-set 'list->set 'equal #f items))
(define (list->seteq items) (%make-set 'list->seteq 'eq #f items))
(define (list->seteqv items) (%make-set 'list->seteqv 'eqv #f items))
(define (list->mutable-set items) (%make-set 'list->mutable-set 'equal 'mutable items))
(define (list->mutable-seteq items) (%make-set 'list->mutable-seteq 'eq 'mutable items))
(define (list->mutable-seteqv items) (%make-set 'list->mutable-seteqv 'eqv 'mutable items))
(define (set . items) (list->set items))
(define (seteq . items) (list->seteq items))
(define (seteqv . items) (list->seteqv items))
(define (mutable-set . items) (list->mutable-set items))
(define (mutable-seteq . items) (list->mutable-seteq items))
(define (mutable-seteqv . items) (list->mutable-seteqv items))

(define (set-member? set item) (%has-member? (%set 'set-member? set) item))
(define (set-count set) (if (%set? set) (%size set) (length (%set 'set-count set))))
(define (set-empty? set) (= (set-count (%set 'set-empty? set)) 0))
(define (set-add set item) (%add-member (%immutable-set 'set-add set) item))
(define (set-remove set item) (%drop-member (%immutable-set 'set-remove set) item))
(define (set-clear set) (set-copy-clear (%immutable-set 'set-clear set)))
(define (set-add! set item) (%table-set! (%mutable-set 'set-add! set) item #t) (void))
(define (set-remove! set item) (%table-remove! (%mutable-set 'set-remove! set) item) (void))
(define (set-clear! set) (%clear-table! (%mutable-set 'set-clear! set)))
(define (set-copy-clear set) (if (%set? (%set 'set-copy-clear set)) (%empty-like set (%mutability set)) '()))

(define (set-copy set)
  (if (%set? set) (%make-set 'set-copy (%sameness set) 'mutable (%members set)) (%reject 'set-copy "a set" set)))

(define (%set-first who set)
  (cond ((set-empty? (%set who set)) (%reject who "a set that is not empty" set))
        ((pair? set) (car set))
        (else (%first-member set))))

(define (set-first set) (%set-first 'set-first set))

(define (set-rest set)
  (let ((first (%set-first 'set-rest (%immutable-set 'set-rest set))))
    (if (pair? set) (cdr set) (%table-remove set first))))

;; Racket gives these two in the reverse of the order of a loop.
(define (set->list set) (if (%set? set) (reverse (%members set)) (%set 'set->list set)))

(define (set-map set procedure)
  (let ((results (map procedure (%members (%set 'set-map set)))))
    (if (%set? set) (reverse results) results)))

(define (set-for-each set procedure) (for-each procedure (%members (%set 'set-for-each set))))
(define (set->stream set) (%members (%set 'set->stream set)))
(define (in-set set) (%set 'in-set set))

(define (%set-like who model set)
  (if (eq? (%set-sameness (%set who set)) (%set-sameness (%set who model)))
      set
      (%reject who (if (%set? model) "sets that all have one test of sameness" "lists alone, or sets alone") set)))

(define (%combine-sets who change set others)
  (%fold (lambda (other set) (%change-members change set (%members (%set-like who set other)))) set others))

;; The members that are in `all-or-none` of the others, in a set that is made afresh.
(define (%sift-set who set others all-or-none)
  (%for-each (lambda (other) (%set-like who set other)) others)
  (%change-members %add-member
                   (set-copy-clear set)
                   (%filter (lambda (item) (%every (lambda (other) (eq? (%has-member? other item) all-or-none)) others))
                            (%members set))))

;; Adding the smaller to the larger keeps a series of unions quick.
(define (set-union set . others)
  (%fold (lambda (other set)
           (if (and (set? set) (set? other) (> (%size other) (%size set)))
               (%combine-sets 'set-union %add-member other (list set))
               (%combine-sets 'set-union %add-member set (list other))))
         (%immutable-set 'set-union set)
         others))

(define (set-intersect set . others) (%sift-set 'set-intersect (%immutable-set 'set-intersect set) others #t))

(define (set-subtract set . others)
  (if (and (set? set) (%every (lambda (other) (< (set-count (%set 'set-subtract other)) (%size set))) others))
      (%combine-sets 'set-subtract %drop-member set others)
      (%sift-set 'set-subtract (%immutable-set 'set-subtract set) others #f)))

(define (set-symmetric-difference set . others)
  (%combine-sets 'set-symmetric-difference %toggle-member (%immutable-set 'set-symmetric-difference set) others))

(define (%combine-sets! who change set others) (%combine-sets who change (%mutable-set who set) others) (void))
(define (set-union! set . others) (%combine-sets! 'set-union! %add-member set others))
(define (set-subtract! set . others) (%combine-sets! 'set-subtract! %drop-member set others))
(define (set-symmetric-difference! set . others) (%combine-sets! 'set-symmetric-difference! %toggle-member set others))

(define (set-intersect! set . others)
  (%mutable-set 'set-intersect! set)
  (%for-each (lambda (other) (set-subtract! set (%sift-set 'set-intersect! set (list other) #f))) others))

(define (%subset? who set other)
  (%set-like who set other)
  (%every (lambda (item) (%has-member? other item)) (%members set)))

(define (subset? set other) (%subset? 'subset? set other))
(define (set=? set other) (and (%subset? 'set=? set other) (subset? other set)))
(define (proper-subset? set other) (and (%subset? 'proper-subset? set other) (not (subset? other set))))
