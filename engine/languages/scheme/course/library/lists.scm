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
(define (except-last-pair items) (drop-right items 1))
(define (list-copy items) (append (%list 'list-copy items) '()))

(define (takef items test)
  (if (and (pair? items) (test (car items))) (cons (car items) (takef (cdr items) test)) '()))
(define (dropf items test) (if (and (pair? items) (test (car items))) (dropf (cdr items) test) items))
(define (take-while test items) (takef items test))
(define (drop-while test items) (dropf items test))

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
(define (delete unwanted items) (filter-not (lambda (item) (equal? item unwanted)) (%list 'delete items)))

(define (remove* unwanted items [same? equal?])
  (%list 'remove* unwanted)
  (filter-not (lambda (item) (member item unwanted same?)) (%list 'remove* items)))

(define (remove-duplicates items [same? #f])
  (define (keep item kept) (if (if same? (member item kept same?) (member item kept)) kept (cons item kept)))
  (reverse (%fold keep '() (%list 'remove-duplicates items))))

(define (delete-duplicates items [same? #f]) (remove-duplicates (%list 'delete-duplicates items) same?))

(define (check-duplicates items)
  (let next ((items (%list 'check-duplicates items)) (seen '()))
    (cond ((null? items) #f)
          ((member (car items) seen) (car items))
          (else (next (cdr items) (cons (car items) seen))))))

(define (flatten tree)
  (let gather ((tree tree) (later '()))
    (cond ((null? tree) later)
          ((pair? tree) (gather (car tree) (gather (cdr tree) later)))
          (else (cons tree later)))))

(define (reverse! items) (reverse (%list 'reverse! items)))
(define (append* . lists) (apply apply append lists))
(define (concatenate lists) (apply append (%list 'concatenate lists)))
(define (zip items . more) (%rows 'zip (cons items more)))

(define (append! . lists)
  (foldr (lambda (front back)
           (cond ((null? front) back)
                 (else (set-cdr! (last-pair front) back) front)))
         '()
         lists))

(define (add-between items separator)
  (if (null? (%list 'add-between items))
      '()
      (cdr (append-map (lambda (item) (list separator item)) items))))

(define (cartesian-product . lists)
  (foldr (lambda (items tails)
           (append-map (lambda (item) (%map (lambda (tail) (cons item tail)) tails))
                       (%list 'cartesian-product items)))
         '(())
         lists))

(define (shuffle items)
  (%map cdr (sort (%map (lambda (item) (cons (random) item)) (%list 'shuffle items)) < '#:key car)))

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

(define (sort items less? . options)
  (cond ((eq? less? '#:key) (sort items (last options) '#:key (car options)))
        ((vector? items) (list->vector (apply sort (vector->list items) less? options)))
        ((memq '#:key options)
         => (lambda (option)
              (let ((key (%procedure 'sort (cadr option))))
                (sort items (lambda (a b) (less? (key a) (key b)))))))
        ((pair? options) (%fail-on-arity 'sort 2 2 (+ 2 (length options))))
        (else (%sort items (length (%list 'sort items)) (%procedure 'sort less?)))))

(define (list-sort less? items) (sort items less?))
(define (vector-sort items less?) (sort (%vector 'vector-sort items) less?))

(define (list->mlist items) (apply mlist (%list 'list->mlist items)))
(define (mlist->list items) (if (null? items) '() (cons (mcar items) (mlist->list (mcdr items)))))
(define (mlength items) (length (mlist->list items)))
(define (mreverse items) (list->mlist (reverse (mlist->list items))))
(define (mappend . lists) (list->mlist (append-map mlist->list lists)))
(define (mmap procedure . lists) (list->mlist (apply map procedure (%map mlist->list lists))))
(define (massoc key pairs) (find (lambda (pair) (equal? (mcar pair) key)) (mlist->list pairs)))
(define (mlist? value) (or (null? value) (and (mpair? value) (mlist? (mcdr value)))))
(define (mlist-ref items index) (list-ref (mlist->list items) index))
(define (mfor-each procedure . lists) (apply for-each procedure (%map mlist->list lists)))
(define (massq key pairs) (find (lambda (pair) (eq? (mcar pair) key)) (mlist->list pairs)))
