;;; What the `for` loops and `match` expand into.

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

(define (%no-match value) (%fail 'no-clause (format "match: no matching clause for ~v" value)))

(define (%no-match-let subjects)
  (%fail 'no-clause (format "match-let: no matching clause for ~a" (string-join (%map ~v subjects)))))

;; Gives a vector of what the pattern's variables stand for, or #f. In a pattern as the engine writes it, a
;; variable is its place in that vector, and a procedure its place in `procedures`.
(define (%match value pattern size procedures)
  (define (set bindings place value)
    (cond ((assv place bindings) => (lambda (earlier) (and (equal? (cdr earlier) value) bindings)))
          (else (cons (cons place value) bindings))))
  (define (each patterns value-for bindings)
    (let next ((patterns patterns) (index 0) (bindings bindings))
      (if (and bindings (pair? patterns))
          (next (cdr patterns) (+ index 1) (walk (car patterns) (value-for index) bindings))
          bindings)))
  ;; The longest run that lets the rest match wins.
  (define (repeat item places rest value bindings runs)
    (or (let ((run (and (pair? value) (walk item (car value) '()))))
          (and run (repeat item places rest (cdr value) bindings (cons run runs))))
        (let ((bindings (walk rest value bindings)))
          (%fold (lambda (place bindings)
                   (and bindings (set bindings place (%map (lambda (run) (cdr (assv place run))) (reverse runs)))))
                 bindings
                 (if bindings places '())))))
  (define (walk pattern value bindings)
    (if (number? pattern)
        (set bindings pattern value)
        (let ((parts (cdr pattern)))
          (case (car pattern)
            ((quote) (and (equal? (car parts) value) bindings))
            ((cons) (and (pair? value) (each parts (lambda (index) (if (= index 0) (car value) (cdr value))) bindings)))
            ((and) (each parts (lambda (index) value) bindings))
            ((or) (%any (lambda (part) (walk part value bindings)) parts))
            ((not) (and (not (%any (lambda (part) (walk part value bindings)) parts)) bindings))
            ((?) (and ((vector-ref procedures (car parts)) value) (each (cdr parts) (lambda (index) value) bindings)))
            ((app) (walk (cadr parts) ((vector-ref procedures (car parts)) value) bindings))
            ((vector) (and (vector? value) (walk (car parts) (vector->list value) bindings)))
            ((box) (and (box? value) (walk (car parts) (unbox value) bindings)))
            ((struct) (and (%instance? value (car parts))
                           (each (cdr parts) (lambda (index) (%field value index)) bindings)))
            (else (repeat (car parts) (cadr parts) (caddr parts) value bindings '()))))))
  (let ((bindings (walk pattern value '())))
    (and bindings
         (list->vector (%tabulate 'match size (lambda (place) (cond ((assv place bindings) => cdr) (else #f))))))))
