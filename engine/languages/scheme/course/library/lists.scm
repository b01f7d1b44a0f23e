;;; Cutting, searching, sorting and combining lists.

(define (range from [to #f] [step 1])
  (%number 'range step)
  (let ((end (%number 'range (or to from))))
    (let next ((n (if to (%number 'range from) 0)))
      (if (if (< step 0) (<= n end) (>= n end)) '() (cons n (next (+ n step)))))))

(define (iota size [start 0] [step 1])
  (%number 'iota start)
  (%number 'iota step)
  (%tabulate 'iota size (lambda (index) (+ start (* index step)))))

(define (%take who items size)
  (let next ((rest items) (left (%count who size)))
    (cond ((= left 0) '())
          ((pair? rest) (cons (car rest) (next (cdr rest) (- left 1))))
          (else (%reject who (format "a list of at least ~a items" size) items)))))

(define (take items size) (%take 'take items size))
(define (list-head items size) (%take 'list-head items size))
(define (sublist items start end) (list-tail (%take 'sublist items end) start))
(define (split-at items size) (values (%take 'split-at items size) (list-tail items size)))
(define (take-right items size) (reverse (%take 'take-right (reverse (%list 'take-right items)) size)))
(define (drop-right items size)
  (%take 'drop-right items size)
  (take items (- (length (%list 'drop-right items)) size)))
(define (split-at-right items size) (values (drop-right items size) (take-right items size)))
(define (except-last-pair items) (drop-right items 1))
(define (list-copy items) (append (%list 'list-copy items) '()))

(define (takef items test)
  (if (and (pair? items) (test (car items))) (cons (car items) (takef (cdr items) test)) '()))
(define (dropf items test) (if (and (pair? items) (test (car items))) (dropf (cdr items) test) items))
(define (take-while test items) (takef items test))
(define (drop-while test items) (dropf items test))

(define (splitf-at items test)
  (let ((front (takef items test)))
    (values front (list-tail items (length front)))))

(define (span test items) (splitf-at items test))
(define (break test items) (splitf-at items (negate test)))
(define (takef-right items test) (reverse (takef (reverse (%list 'takef-right items)) test)))
(define (dropf-right items test) (reverse (dropf (reverse (%list 'dropf-right items)) test)))

(define (splitf-at-right items test)
  (split-at-right items (length (takef-right (%list 'splitf-at-right items) test))))

(define (take-common-prefix left right [same? equal?])
  (if (and (pair? left) (pair? right) (same? (car left) (car right)))
      (cons (car left) (take-common-prefix (cdr left) (cdr right) same?))
      '()))

(define (drop-common-prefix left right [same? equal?])
  (let ((size (length (take-common-prefix left right same?))))
    (values (list-tail left size) (list-tail right size))))

(define (list-prefix? prefix items [same? equal?])
  (= (length (%list 'list-prefix? prefix)) (length (take-common-prefix prefix (%list 'list-prefix? items) same?))))

;; Whether its cdrs come round again. One walker goes twice as fast as the other.
(define (circular-list? value)
  (let next ((slow value) (fast value))
    (and (pair? fast) (pair? (cdr fast)) (or (eq? (cdr slow) (cddr fast)) (next (cdr slow) (cddr fast))))))

(define (proper-list? value) (list? value))
(define (dotted-list? value) (not (or (list? value) (circular-list? value))))
(define (null-list? items) (and (not (pair? items)) (null? (%list 'null-list? items))))
(define (not-pair? value) (not (pair? value)))

(define (list-set items index value)
  (%take 'list-set items (+ (%count 'list-set index) 1))
  (append (take items index) (cons value (list-tail items (+ index 1)))))

(define (list-update items index change) (list-set items index (change (list-ref items index))))

(define (index-of items wanted [same? equal?])
  (%index-where (lambda (item) (same? item wanted)) (%list 'index-of items)))

(define (%remove-first unwanted items same?)
  (cond ((null? items) '())
        ((same? unwanted (car items)) (cdr items))
        (else (cons (car items) (%remove-first unwanted (cdr items) same?)))))

;; Racket's `remove` takes an item, and that of SRFI 1 and MIT Scheme a predicate.
(define (remove unwanted items [same? equal?])
  (%list 'remove items)
  (if (and (procedure? unwanted) (not (%any procedure? items)))
      (filter-not unwanted items)
      (%remove-first unwanted items same?)))

(define (remq unwanted items) (%remove-first unwanted (%list 'remq items) eq?))
(define (remv unwanted items) (%remove-first unwanted (%list 'remv items) eqv?))
(define (remf test items) (%remove-first #f (%list 'remf items) (lambda (ignored item) (test item))))
(define (remf* test items) (filter-not (%procedure 'remf* test) (%list 'remf* items)))
(define (delq unwanted items) (delete unwanted (%list 'delq items) eq?))

(define (delete unwanted items [same? equal?])
  (filter-not (lambda (item) (same? unwanted item)) (%list 'delete items)))

(define (%remove-all who unwanted items same?)
  (%list who unwanted)
  (filter-not (lambda (item) (%any (lambda (one) (same? one item)) unwanted)) (%list who items)))

(define (remove* unwanted items [same? equal?]) (%remove-all 'remove* unwanted items same?))
(define (remq* unwanted items) (%remove-all 'remq* unwanted items eq?))
(define (remv* unwanted items) (%remove-all 'remv* unwanted items eqv?))

;; Gives a procedure that says whether it has been given the same item before. With #f for `same?` that is by
;; `equal?`, and takes no search.
(define (%repeat-detector same?)
  (let ((seen (if same? '() (%empty-table '%set 'equal 'mutable))))
    (lambda (item)
      (cond ((if same? (member item seen same?) (%table-entry seen item)) #t)
            (else (set! seen (if same? (cons item seen) (%table-set! seen item #t))) #f)))))

(define (%repeat-of-key same? key)
  (if key (compose1 (%repeat-detector same?) key) (%repeat-detector same?)))

(define (remove-duplicates items [same? #f] #:key [key #f])
  (filter-not (%repeat-of-key same? key) (%list 'remove-duplicates items)))

;; SRFI 1 gives `same?` the earlier item first, and Racket the later.
(define (delete-duplicates items [same? #f])
  (remove-duplicates (%list 'delete-duplicates items) (and same? (lambda (later earlier) (same? earlier later)))))

(define (check-duplicates items [same? #f] #:key [key #f] #:default [default #f])
  (let ((tail (memf (%repeat-of-key same? key) (%list 'check-duplicates items))))
    (cond (tail (car tail))
          ((procedure? default) (default))
          (else default))))

(define (flatten tree)
  (let gather ((tree tree) (later '()))
    (cond ((null? tree) later)
          ((pair? tree) (gather (car tree) (gather (cdr tree) later)))
          (else (cons tree later)))))

(define (reverse! items) (reverse (%list 'reverse! items)))
(define (append-reverse items tail) (%fold cons tail (%list 'append-reverse items)))
(define (append* . lists) (apply apply append lists))
(define (concatenate lists) (apply append (%list 'concatenate lists)))
(define (zip items . more) (%rows 'zip (cons items more)))
(define (unzip2 rows) (values (map car rows) (map cadr rows)))

(define (add-between items separator)
  (if (null? (%list 'add-between items))
      '()
      (cdr (append-map (lambda (item) (list separator item)) items))))

(define (shuffle items)
  (%map cdr (sort (%map (lambda (item) (cons (random) item)) (%list 'shuffle items)) < #:key car)))

(define (%merge left right less?)
  (cond ((null? left) right)
        ((null? right) left)
        ((less? (car right) (car left)) (cons (car right) (%merge left (cdr right) less?)))
        (else (cons (car left) (%merge (cdr left) right less?)))))

;; A stable merge sort of the first `size` items.
(define (%sort items size less?)
  (cond ((= size 0) '())
        ((= size 1) (list (car items)))
        (else (let ((half (quotient size 2)))
                (%merge (%sort items half less?) (%sort (list-tail items half) (- size half) less?) less?)))))

(define (sort items less? #:key [key #f] #:cache-keys? [cache-keys? #f])
  (cond ((vector? items) (list->vector (sort (vector->list items) less? #:key key #:cache-keys? cache-keys?)))
        ((not key) (%sort items (length (%list 'sort items)) (%procedure 'sort less?)))
        (cache-keys?
         (%map cdr (sort (%map (lambda (item) (cons (key item) item)) (%list 'sort items)) less? #:key car)))
        (else (%procedure 'sort key)
              (sort items (lambda (a b) (less? (key a) (key b)))))))

(define (list-sort less? items) (sort items less?))
(define (vector-sort items less? #:key [key #f]) (sort (%vector 'vector-sort items) less? #:key key))
