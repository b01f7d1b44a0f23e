;;; Sequences made from sequences, and procedures that take any sequence.

(define (%with-values procedure) (lambda (item) (apply procedure (%item-values item))))

;; The items of a sequence that must give one value at a time.
(define (%single-items who sequence)
  (let ((items (%items-of who sequence)))
    (when (and (pair? items) (%instance? (car items) '%several))
      (%reject who "a sequence of one value at a time" sequence))
    items))

;; `change` makes the items of the new sequence from those of the old.
(define (%derive who items-of sequence change)
  (unless (sequence? sequence) (%items-of who sequence))
  (%walk (lambda () (change (items-of who sequence)))))

(define (%chain-items who sequences later)
  (if (null? sequences)
      (later)
      (%append-items (%items-of who (car sequences)) (lambda () (%chain-items who (cdr sequences) later)))))

(define (in-sequences . sequences) (%walk (lambda () (%chain-items 'in-sequences sequences list))))
(define (sequence-append . sequences) (%walk (lambda () (%chain-items 'sequence-append sequences list))))

(define (in-cycle . sequences)
  (define (again) (%chain-items 'in-cycle sequences again))
  (if (null? sequences) '() (%walk again)))

(define (%side-by-side who sequences)
  (define (next rests)
    (if (memq '() rests) '() (cons (apply %several (%map car rests)) (lambda () (next (%map %later-items rests))))))
  (%walk (lambda () (next (%map (lambda (sequence) (%single-items who sequence)) sequences)))))

(define (in-indexed sequence) (%side-by-side 'in-indexed (list sequence (in-naturals))))
(define (in-parallel sequence . more) (if (null? more) sequence (%side-by-side 'in-parallel (cons sequence more))))

(define (in-slice size sequence)
  (define (next items slice left)
    (cond ((null? items) (if (null? slice) '() (list (reverse slice))))
          ((= left 1) (cons (reverse (cons (car items) slice)) (lambda () (next (%later-items items) '() size))))
          (else (next (%later-items items) (cons (car items) slice) (- left 1)))))
  (when (= (%count 'in-slice size) 0) (%reject 'in-slice "a size from 1 up" size))
  (%derive 'in-slice %single-items sequence (lambda (items) (next items '() size))))

(define (%stop-at who sequence test keeps-last?)
  (define (next items)
    (cond ((null? items) '())
          ((apply test (%item-values (car items))) (if keeps-last? (list (car items)) '()))
          (else (cons (car items) (lambda () (next (%later-items items)))))))
  (%derive who %items-of sequence next))

(define (stop-before sequence test) (%stop-at 'stop-before sequence test #f))
(define (stop-after sequence test) (%stop-at 'stop-after sequence test #t))

(define (sequence-map procedure sequence)
  (%derive 'sequence-map %items-of sequence (lambda (items) (%map-items (%with-values procedure) items))))

(define (sequence-filter keep? sequence)
  (define (next items)
    (cond ((null? items) '())
          ((apply keep? (%item-values (car items))) (cons (car items) (lambda () (next (%later-items items)))))
          (else (next (%later-items items)))))
  (%derive 'sequence-filter %items-of sequence next))

(define (%fold-sequence who combine result sequence)
  (%fold-items (lambda (item result) (apply combine result (%item-values item))) result (%items-of who sequence)))

(define (sequence-fold combine start sequence) (%fold-sequence 'sequence-fold combine start sequence))
(define (sequence-length sequence) (%fold-sequence 'sequence-length (lambda (n . item) (+ n 1)) 0 sequence))

(define (sequence-count test sequence)
  (%fold-sequence 'sequence-count (lambda (n . item) (if (apply test item) (+ n 1) n)) 0 sequence))

(define (sequence-for-each procedure sequence)
  (%fold-sequence 'sequence-for-each (lambda (result . item) (apply procedure item) result) (void) sequence))

;; Gives the first answer of `test` that is not as true or false as `answer`, or else the last.
(define (%search-items test answer items)
  (if (null? items)
      answer
      (let ((next (apply test (%item-values (car items)))))
        (if (eq? (not next) (not answer)) (%search-items test next (%later-items items)) next))))

(define (sequence-andmap test sequence) (%search-items test #t (%items-of 'sequence-andmap sequence)))
(define (sequence-ormap test sequence) (%search-items test #f (%items-of 'sequence-ormap sequence)))
(define (sequence->list sequence) (%items->list (%single-items 'sequence->list sequence)))

(define (sequence-ref sequence index)
  (let next ((items (%items-of 'sequence-ref sequence)) (left (%count 'sequence-ref index)))
    (cond ((null? items) (%reject 'sequence-ref (format "a sequence of at least ~a items" (+ index 1)) sequence))
          ((= left 0) (apply values (%item-values (car items))))
          (else (next (%later-items items) (- left 1))))))

(define (sequence->stream sequence)
  (define (next items)
    (if (null? items) '() (%cell (lambda () (car items)) (lambda () (next (%later-items items))))))
  (%lazy-stream (lambda () (next (%single-items 'sequence->stream sequence)))))
