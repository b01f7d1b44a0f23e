;;; Sequences: what a `for` loop walks.
;;;
;;; A sequence is turned into its items: a list in which a cdr may be a procedure that gives the rest. So an item
;;; is read only once a loop is ready for it, and nothing holds those that the loop has passed.

(define (%later-items items) (if (procedure? (cdr items)) ((cdr items)) (cdr items)))

;; An item of several values, such as a key and its value.
(define (%several . items) (%opaque-record '%several 'values '(items) items))
(define (%item-values item) (if (%instance? item '%several) (%field item 0) (list item)))

;; The first kind holds its items, and is a stream too. The second holds a procedure that gives them afresh.
(define (%sequence items) (%opaque-record '%sequence 'sequence '(items) items))
(define (%walk start) (%opaque-record '%walk 'sequence '(start) start))

(define (%items-of who sequence)
  (cond ((list? sequence) sequence)
        ((%instance? sequence '%sequence) (%field sequence 0))
        ((%instance? sequence '%walk) ((%field sequence 0)))
        ((natural? sequence) (%numbers 0 1 (lambda (n) (< n sequence))))
        ((vector? sequence) (%indexed-items vector-ref sequence 0 (vector-length sequence) 1))
        ((string? sequence) (%indexed-items string-ref sequence 0 (string-length sequence) 1))
        ((hash? sequence) (%entry-items %several (%entries who sequence #f)))
        ((%set? sequence) (%entry-items %entry-key (%table-entries sequence)))
        ((mpair? sequence) (%mlist-items sequence))
        ((stream? sequence) (%stream-items sequence))
        (else (%reject who "a sequence, such as a list or (in-range 5)" sequence))))

(define (sequence? value)
  (or (%instance? value '%walk)
      (%any (lambda (test) (test value)) (list stream? natural? vector? string? hash? %set? mpair?))))

(define (%numbers from step more?)
  (if (more? from) (cons from (lambda () (%numbers (+ from step) step more?))) '()))

(define (%indexed-items read whole from to step)
  (if (if (< step 0) (> from to) (< from to))
      (cons (read whole from) (lambda () (%indexed-items read whole (+ from step) to step)))
      '()))

(define (%entry-items item entries)
  (cond ((null? entries) '())
        ((%removed? (car entries)) (%entry-items item (cdr entries)))
        (else (cons (item (caar entries) (cdar entries)) (lambda () (%entry-items item (cdr entries)))))))

(define (%mlist-items items) (if (null? items) '() (cons (mcar items) (lambda () (%mlist-items (mcdr items))))))

(define (%stream-items stream)
  (if (stream-empty? stream) '() (cons (stream-first stream) (lambda () (%stream-items (stream-rest stream))))))

(define (%map-items change items)
  (if (null? items) '() (cons (change (car items)) (lambda () (%map-items change (%later-items items))))))

(define (%append-items items later)
  (if (null? items) (later) (cons (car items) (lambda () (%append-items (%later-items items) later)))))

(define (%fold-items combine result items)
  (if (null? items) result (%fold-items combine (combine (car items) result) (%later-items items))))

(define (%items->list items) (reverse (%fold-items cons '() items)))

(define (in-range from [to #f] [step 1])
  (let ((end (%number 'in-range (or to from))))
    (%sequence (%numbers (if to (%number 'in-range from) 0)
                         (%number 'in-range step)
                         (if (< step 0) (lambda (n) (> n end)) (lambda (n) (< n end)))))))

(define (%numbers-through who from to step)
  (%number who to)
  (%numbers (%number who from) step (if (< (%number who step) 0) (lambda (n) (>= n to)) (lambda (n) (<= n to)))))

(define (in-inclusive-range from to [step 1]) (%sequence (%numbers-through 'in-inclusive-range from to step)))
(define (inclusive-range from to [step 1]) (%items->list (%numbers-through 'inclusive-range from to step)))
(define (in-naturals [from 0]) (%sequence (%numbers (%count 'in-naturals from) 1 always?)))
(define (in-list items) (%list 'in-list items))
(define (in-mlist items) (if (or (null? items) (mpair? items)) items (%reject 'in-mlist "a mutable list" items)))
(define (in-stream stream) stream)
(define (in-value value) (list value))

(define (%walk-indexed who read whole size from to step)
  (unless (<= (%count who from) size) (%reject who (format "a start from 0 to ~a" size) from))
  (unless (and (exact-integer? step) (not (= step 0)))
    (%reject who "an exact integer other than 0 as its step" step))
  (let ((least (if (< step 0) -1 from)) (most (if (< step 0) from size)))
    (unless (and (exact-integer? to) (<= least to most)) (%reject who (format "an end from ~a to ~a" least most) to)))
  (%walk (lambda () (%indexed-items read whole from to step))))

(define (in-vector items [from 0] [to #f] [step 1])
  (let ((size (vector-length (%vector 'in-vector items))))
    (%walk-indexed 'in-vector vector-ref items size from (or to size) step)))

(define (in-string text [from 0] [to #f] [step 1])
  (let ((size (string-length (%string 'in-string text))))
    (%walk-indexed 'in-string string-ref text size from (or to size) step)))

(define (%walk-table who table item)
  (%table who table)
  (%walk (lambda () (%entry-items item (%entries who table #f)))))

(define (in-hash table) (%table 'in-hash table))
(define (in-hash-keys table) (%walk-table 'in-hash-keys table %entry-key))
(define (in-hash-values table) (%walk-table 'in-hash-values table %entry-value))
(define (in-hash-pairs table) (%walk-table 'in-hash-pairs table cons))

(define (in-producer produce . options)
  (define (ends? item) (if (procedure? (car options)) ((car options) item) (eq? item (car options))))
  (define (next)
    (let ((item (apply produce (if (null? options) '() (cdr options)))))
      (if (and (pair? options) (ends? item)) '() (cons item next))))
  (%procedure 'in-producer produce)
  (%walk next))
