;;; Promises and streams. A stream is the empty list, or a pair whose cdr is a promise of a stream.

(define (force promise)
  (cond ((not (promise? promise)) promise)
        ((promise-forced? promise) (%promise-content promise))
        (else (%keep-promise promise ((%promise-content promise))))))

(define the-empty-stream '())
(define empty-stream '())
(define stream-nil '())

(define (stream-null? stream) (null? stream))
(define (stream-empty? stream) (null? stream))
(define (empty-stream? stream) (null? stream))
(define (stream-pair? value) (and (pair? value) (promise? (cdr value))))
(define (stream? value) (or (stream-pair? value) (list? value)))

(define (%stream-pair who stream)
  (if (pair? stream) stream (%reject who "a stream that is not empty" stream)))

(define (stream-car stream) (car (%stream-pair 'stream-car stream)))
(define (stream-first stream) (car (%stream-pair 'stream-first stream)))
(define (stream-cdr stream) (force (cdr (%stream-pair 'stream-cdr stream))))
(define (stream-rest stream) (force (cdr (%stream-pair 'stream-rest stream))))

(define (%stream-drop who stream count)
  (if (= count 0) stream (%stream-drop who (force (cdr (%stream-pair who stream))) (- count 1))))

(define (stream-tail stream count) (%stream-drop 'stream-tail stream (%count 'stream-tail count)))

(define (stream-ref stream index)
  (car (%stream-pair 'stream-ref (%stream-drop 'stream-ref stream (%count 'stream-ref index)))))

(define (%stream-take who stream count)
  (if (= count 0)
      '()
      (cons-stream (car (%stream-pair who stream))
                   (if (= count 1) '() (%stream-take who (stream-cdr stream) (- count 1))))))

(define (stream-take stream count) (%stream-take 'stream-take stream (%count 'stream-take count)))
(define (stream-head stream count) (%stream-take 'stream-head stream (%count 'stream-head count)))

(define (%heads who streams) (%map (lambda (stream) (car (%stream-pair who stream))) streams))

(define (stream-map procedure stream . more)
  (%procedure 'stream-map procedure)
  (let next ((streams (cons stream more)))
    (if (memq '() streams)
        '()
        (cons-stream (apply procedure (%heads 'stream-map streams)) (next (%map stream-cdr streams))))))

(define (stream-for-each procedure stream)
  (%procedure 'stream-for-each procedure)
  (unless (null? stream)
    (procedure (car (%stream-pair 'stream-for-each stream)))
    (stream-for-each procedure (stream-cdr stream))))

(define (stream-filter keep? stream)
  (%procedure 'stream-filter keep?)
  (cond ((null? stream) '())
        ((keep? (car (%stream-pair 'stream-filter stream)))
         (cons-stream (car stream) (stream-filter keep? (stream-cdr stream))))
        (else (stream-filter keep? (stream-cdr stream)))))

(define (stream-append . streams)
  (cond ((null? streams) '())
        ((null? (car streams)) (apply stream-append (cdr streams)))
        (else (cons-stream (car (%stream-pair 'stream-append (car streams)))
                           (apply stream-append (stream-cdr (car streams)) (cdr streams))))))

(define (stream->list stream [count #f])
  (let next ((stream (if count (stream-head stream count) stream)))
    (if (null? stream) '() (cons (car (%stream-pair 'stream->list stream)) (next (stream-cdr stream))))))

(define (list->stream items)
  (foldr (lambda (item rest) (cons item (make-promise rest))) '() (%list 'list->stream items)))

(define (stream . items) (list->stream items))
(define (stream-length stream) (length (stream->list stream)))
