;;; Vectors: the procedures of racket/vector and MIT Scheme that are not primitives.

(define (%items-in who items) (vector->list (%vector who items)))
(define (%vectors->lists who vectors) (%map (lambda (items) (%items-in who items)) vectors))

(define (vector-map procedure items . more)
  (let ((lists (%vectors->lists 'vector-map (cons items more))))
    (list->vector (%across 'vector-map %map procedure (car lists) (cdr lists)))))

(define (vector-for-each procedure items . more)
  (let ((lists (%vectors->lists 'vector-for-each (cons items more))))
    (%across 'vector-for-each %for-each procedure (car lists) (cdr lists))))

(define (vector-filter keep? items)
  (list->vector (%across 'vector-filter %filter keep? (vector->list (%vector 'vector-filter items)) '())))

(define (vector-member wanted items) (index-of (vector->list (%vector 'vector-member items)) wanted))

(define (vector-memq wanted items) (index-of (%items-in 'vector-memq items) wanted eq?))
(define (vector-memv wanted items) (index-of (%items-in 'vector-memv items) wanted eqv?))
(define (vector-filter-not drop? items) (list->vector (filter-not drop? (%items-in 'vector-filter-not items))))
(define (vector-count test items . more) (apply count test (%vectors->lists 'vector-count (cons items more))))
(define (vector-argmin measure items) (%best 'vector-argmin < measure (%items-in 'vector-argmin items)))
(define (vector-argmax measure items) (%best 'vector-argmax > measure (%items-in 'vector-argmax items)))
(define (vector-empty? items) (= (vector-length (%vector 'vector-empty? items)) 0))
(define (vector->immutable-vector items) (apply vector-immutable (%items-in 'vector->immutable-vector items)))
(define (make-initialized-vector size procedure) (list->vector (%tabulate 'make-initialized-vector size procedure)))
(define (subvector->list items start end) (vector->list (%vector 'subvector->list items) start end))

;; Each item is replaced before the procedure is called for the next.
(define (vector-map! procedure items . more)
  (%rows 'vector-map! (%vectors->lists 'vector-map! (cons items more)))
  (do ((index 0 (+ index 1)))
      ((= index (vector-length items)) items)
    (vector-set! items index (apply procedure (%map (lambda (one) (vector-ref one index)) (cons items more))))))

;; How many items are left without `size` of them.
(define (%size-without who items size)
  (let ((left (- (vector-length (%vector who items)) (%count who size))))
    (if (< left 0) (%reject who (format "a vector of at least ~a items" size) items) left)))

(define (%vector-front who items size) (%size-without who items size) (vector-copy items 0 size))
(define (%vector-back who items start) (%size-without who items start) (vector-copy items start))
(define (vector-take items size) (%vector-front 'vector-take items size))
(define (vector-head items size) (%vector-front 'vector-head items size))
(define (vector-drop items size) (%vector-back 'vector-drop items size))
(define (vector-tail items size) (%vector-back 'vector-tail items size))
(define (vector-take-right items size) (vector-copy items (%size-without 'vector-take-right items size)))
(define (vector-drop-right items size) (vector-copy items 0 (%size-without 'vector-drop-right items size)))
(define (vector-split-at items size) (values (%vector-front 'vector-split-at items size) (vector-copy items size)))
(define (vector-first items) (%size-without 'vector-first items 1) (vector-ref items 0))
(define (vector-last items) (vector-ref items (%size-without 'vector-last items 1)))

(define (vector-grow items size)
  (let ((now (vector-length (%vector 'vector-grow items))))
    (when (< (%count 'vector-grow size) now) (%reject 'vector-grow (format "a size of at least ~a" now) size))
    (vector-append items (make-vector (- size now) #f))))

;; As in MIT Scheme: it gives the item, and `compare` gives a number with the sign of the key less an item.
(define (vector-binary-search items key compare)
  (let search ((low 0) (high (- (vector-length (%vector 'vector-binary-search items)) 1)))
    (and (<= low high)
         (let* ((middle (quotient (+ low high) 2))
                (order (%number 'vector-binary-search (compare key (vector-ref items middle)))))
           (cond ((= order 0) (vector-ref items middle))
                 ((< order 0) (search low (- middle 1)))
                 (else (search (+ middle 1) high)))))))

(define (vector-sort! items less? [start 0] [end #f] #:key [key #f])
  (let ((part (vector-copy (%vector 'vector-sort! items) start (or end (vector-length items)))))
    (vector-copy! items start (sort part less? #:key key))))
