;;; Promises and streams.
;;;
;;; A stream of SICP is the empty list, or a pair whose cdr is a promise of a stream. One of Racket is lazier:
;;; it is a record with a promise of either the empty list or a cell, and a cell's first item is a promise too.
;;; Each procedure here takes both kinds, and lists and ranges, and gives the kind that it was given.

(define (force promise)
  (cond ((not (promise? promise)) promise)
        ((promise-forced? promise) (%promise-content promise))
        (else (%keep-promise promise ((%promise-content promise))))))

(define the-empty-stream '())
(define empty-stream '())
(define stream-nil '())

(define (%lazy-stream compute) (%opaque-record '%stream 'stream '(content) (delay (%settle 'stream-rest (compute)))))
(define (%cell first rest) (%opaque-record '%cell 'stream '(first rest) (%delay first) (%lazy-stream rest)))
(define (%stream . items) (if (null? items) '() (%cell (car items) (lambda () (apply %stream (cdr items))))))
(define (%stream* part . more) (if (null? more) (%lazy-stream part) (%cell part (lambda () (apply %stream* more)))))

;; Gives the empty list, a pair or a cell.
(define (%settle who stream)
  (cond ((or (pair? stream) (null? stream) (%instance? stream '%cell)) stream)
        ((%instance? stream '%stream) (force (%field stream 0)))
        ((%instance? stream '%sequence) (%field stream 0))
        (else (%reject who "a stream" stream))))

(define (%ended? who stream) (null? (%settle who stream)))

(define (%started who stream)
  (let ((settled (%settle who stream)))
    (if (null? settled) (%reject who "a stream that is not empty" settled) settled)))

(define (%first who stream)
  (let ((start (%started who stream)))
    (if (pair? start) (car start) (force (%field start 0)))))

(define (%rest who stream)
  (let ((start (%started who stream)))
    (cond ((not (pair? start)) (%field start 1))
          ((procedure? (cdr start)) (%sequence ((cdr start))))
          (else (force (cdr start))))))

(define (%stream-like model first rest) (if (stream-pair? model) (cons-stream (first) (rest)) (%cell first rest)))
(define (%start-like model compute) (if (or (stream-pair? model) (null? model)) (compute) (%lazy-stream compute)))

(define (stream-null? stream) (null? (if (%instance? stream '%stream) (%settle 'stream-null? stream) stream)))
(define (empty-stream? stream) (stream-null? stream))
(define (stream-empty? stream) (%ended? 'stream-empty? stream))
(define (stream-pair? value) (and (pair? value) (promise? (cdr value))))

(define (stream? value)
  (or (stream-pair? value) (list? value) (%any (lambda (type) (%instance? value type)) '(%stream %cell %sequence))))

(define (stream-car stream) (%first 'stream-car stream))
(define (stream-first stream) (%first 'stream-first stream))
(define (stream-cdr stream) (%rest 'stream-cdr stream))
(define (stream-rest stream) (%rest 'stream-rest stream))

(define (%stream-drop who stream count)
  (if (= count 0) stream (%stream-drop who (%rest who stream) (- count 1))))

(define (stream-tail stream count) (%stream-drop 'stream-tail stream (%count 'stream-tail count)))
(define (stream-ref stream index) (%first 'stream-ref (%stream-drop 'stream-ref stream (%count 'stream-ref index))))

(define (%stream-take who stream count)
  (if (= count 0)
      '()
      (%stream-like stream
                    (lambda () (%first who stream))
                    (lambda () (if (= count 1) '() (%stream-take who (%rest who stream) (- count 1)))))))

(define (stream-take stream count) (%stream-take 'stream-take stream (%count 'stream-take count)))
(define (stream-head stream count) (%stream-take 'stream-head stream (%count 'stream-head count)))

(define (stream-map procedure stream . more)
  (define (each part streams) (%map (lambda (stream) (part 'stream-map stream)) streams))
  (define (next streams)
    (if (memq #t (each %ended? streams))
        '()
        (%stream-like (car streams)
                      (lambda () (apply procedure (each %first streams)))
                      (lambda () (next (each %rest streams))))))
  (define (next-of-one stream)
    (if (stream-pair? stream)
        (cons-stream (procedure (car stream)) (next-of-one (force (cdr stream))))
        (next (list stream))))
  (%procedure 'stream-map procedure)
  (%start-like stream (lambda () (if (null? more) (next-of-one stream) (next (cons stream more))))))

(define (stream-for-each procedure stream)
  (%procedure 'stream-for-each procedure)
  (unless (%ended? 'stream-for-each stream)
    (procedure (stream-first stream))
    (stream-for-each procedure (stream-rest stream))))

(define (stream-filter keep? stream)
  (define (next stream)
    (cond ((%ended? 'stream-filter stream) '())
          ((keep? (stream-first stream))
           (%stream-like stream (lambda () (stream-first stream)) (lambda () (next (stream-rest stream)))))
          (else (next (stream-rest stream)))))
  (%procedure 'stream-filter keep?)
  (%start-like stream (lambda () (next stream))))

(define (stream-append . streams)
  (cond ((null? streams) '())
        ((null? (cdr streams)) (car streams))
        ((%ended? 'stream-append (car streams)) (apply stream-append (cdr streams)))
        (else (%stream-like (car streams)
                            (lambda () (stream-first (car streams)))
                            (lambda () (apply stream-append (stream-rest (car streams)) (cdr streams)))))))

(define (stream->list stream [count #f])
  (let next ((stream (if count (stream-head stream count) stream)))
    (if (%ended? 'stream->list stream) '() (cons (stream-first stream) (next (stream-rest stream))))))

(define (list->stream items)
  (foldr (lambda (item rest) (cons item (make-promise rest))) '() (%list 'list->stream items)))

(define (stream-length stream) (length (stream->list stream)))

(define (%items-of-stream who stream) (%stream-items (%settle who stream)))
(define (stream-andmap test stream) (%search-items test #t (%items-of-stream 'stream-andmap stream)))
(define (stream-ormap test stream) (%search-items test #f (%items-of-stream 'stream-ormap stream)))

(define (stream-fold combine start stream)
  (%fold-items (lambda (item result) (combine result item)) start (%items-of-stream 'stream-fold stream)))

(define (stream-count test stream)
  (%fold-items (lambda (item n) (if (test item) (+ n 1) n)) 0 (%items-of-stream 'stream-count stream)))

(define (stream-add-between stream separator)
  (define (from stream)
    (%cell (lambda () (stream-first stream))
           (lambda ()
             (let ((rest (stream-rest stream)))
               (if (stream-empty? rest) '() (%cell (lambda () separator) (lambda () (from rest))))))))
  (if (%ended? 'stream-add-between stream) '() (from stream)))

(define (stream-last-pair stream)
  (let ((rest (%rest 'stream-last-pair stream)))
    (if (%ended? 'stream-last-pair rest) stream (stream-last-pair rest))))
