;;; What the `for` loops expand into.

;; A sequence is turned into a list in which a cdr may be a procedure that gives the rest.
(define (%numbers from step more?)
  (if (more? from) (cons from (lambda () (%numbers (+ from step) step more?))) '()))

(define (%sequence items) (%opaque-record '%sequence 'sequence '(items) items))

(define (in-range from [to #f] [step 1])
  (let ((end (%number 'in-range (or to from))))
    (%sequence (%numbers (if to (%number 'in-range from) 0)
                         (%number 'in-range step)
                         (if (< step 0) (lambda (n) (> n end)) (lambda (n) (< n end)))))))

(define (in-naturals [from 0]) (%sequence (%numbers (%count 'in-naturals from) 1 always?)))
(define (in-list items) (%list 'in-list items))
(define (in-vector items) (%vector 'in-vector items))
(define (in-string text) (%string 'in-string text))
(define (in-stream stream) stream)
(define (in-hash table) table)
(define (in-hash-keys table) (hash-keys table))
(define (in-hash-values table) (hash-values table))
(define (in-value value) (list value))

(define (%items-of sequence)
  (cond ((list? sequence) sequence)
        ((%instance? sequence '%sequence) (%field sequence 0))
        ((stream? sequence) (%stream-items sequence))
        ((natural? sequence) (%numbers 0 1 (lambda (n) (< n sequence))))
        ((vector? sequence) (vector->list sequence))
        ((string? sequence) (string->list sequence))
        ((hash? sequence) (hash-map sequence values))
        (else (%reject 'for "a sequence, such as a list or (in-range 5)" sequence))))

(define (%stream-items stream)
  (if (stream-empty? stream) '() (cons (stream-first stream) (lambda () (%stream-items (stream-rest stream))))))

(define (%later-items items) (if (procedure? (cdr items)) ((cdr items)) (cdr items)))

(define (%stop result) (%record '%stop 'stop '(result) result))
(define (%result-of result) (if (%instance? result '%stop) (%field result 0) result))

;; Calls `step` with the result so far and an item of each sequence, until one ends or `step` says to stop.
(define (%iterate step result . sequences)
  (let next ((result result) (rests (%map %items-of sequences)))
    (if (memq '() rests)
        result
        (let ((result (apply step result (%map car rests))))
          (if (or (%instance? result '%stop) (null? rests)) result (next result (%map %later-items rests)))))))

;; How each loop takes in the value of its body.
(define (%keep-none result value) result)
(define (%keep-all result value) (cons value result))
(define (%keep-last result value) value)
(define (%keep-first result value) (%stop value))
(define (%keep-while-true result value) (or value (%stop #f)))
(define (%keep-first-true result value) (and value (%stop value)))
(define (%reverse->vector items) (list->vector (reverse items)))

(define (%reverse->hash items)
  (make-immutable-hash (%map (lambda (both) (apply cons (%values->list both 2))) (reverse items))))
