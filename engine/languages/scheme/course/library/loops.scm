;;; What the `for` loops expand into.

(define (%stop result) (%record '%stop 'stop '(result) result))
(define (%stop-if final? result) (if final? (%stop (%result-of result)) result))
(define (%result-of result) (if (%instance? result '%stop) (%field result 0) result))

;; The items of each sequence. `counts` has the number of names that each clause binds.
(define (%clause-items counts sequences)
  (if (null? sequences)
      '()
      (let ((items (%items-of 'for (car sequences))))
        (when (pair? items)
          (let ((given (if (%instance? (car items) '%several) (length (%field (car items) 0)) 1)))
            (unless (= given (car counts))
              (%fail 'arity (format "A sequence of this loop gives ~a at a time, but its clause names ~a."
                                    (if (= given 1) "one value" (format "~a values" given))
                                    (car counts))
                     "A hash table gives a key and a value, as in `[(key value) table]`."))))
        (cons items (%clause-items (cdr counts) (cdr sequences))))))

;; Calls `step` with the result so far and an item of each sequence, until one ends or `step` says to stop.
(define (%iterate counts step result . sequences)
  (let ((rests (%clause-items counts sequences)))
    (cond ((%instance? result '%stop) result)
          ((and (pair? rests) (null? (cdr rests))) (%iterate-one step result (car rests)))
          (else (%iterate-many step result rests)))))

(define (%iterate-one step result items)
  (if (null? items)
      result
      (let ((result (step result (car items))))
        (if (%instance? result '%stop) result (%iterate-one step result (%later-items items))))))

(define (%iterate-many step result rests)
  (if (memq '() rests)
      result
      (let ((result (apply step result (%map car rests))))
        (if (or (%instance? result '%stop) (null? rests))
            result
            (%iterate-many step result (%map %later-items rests))))))

;; For `for/stream`. In place of a result, `step` takes a procedure that goes on with the loop.
(define (%iterate-lazily counts step later . sequences) (%next-round step later (%clause-items counts sequences)))

(define (%next-round step later rests)
  (cond ((null? rests) (step later))
        ((memq '() rests) (later))
        (else (apply step (lambda () (%next-round step later (%map %later-items rests))) (%map car rests)))))

(define (%stream-round final? body later) (%cell body (if final? list later)))

;; How each loop starts, takes in the value of its body, and finishes.
(define (%start-true) #t)
(define (%start-false) #f)
(define (%keep-all result value) (cons value result))
(define (%keep-each lists items) (map cons items lists))
(define (%keep-entry table both) (%table-set table (car both) (cadr both)))
(define (%keep-last result value) value)
(define (%keep-first result value) (%stop value))
(define (%keep-while-true result value) (or value (%stop #f)))
(define (%keep-first-true result value) (and value (%stop value)))
(define (%reverse->vector items) (list->vector (reverse items)))
(define (%reverse-each lists) (%map reverse lists))
(define (%run-rounds rounds start) (%fold (lambda (round result) (round result)) start rounds))

;; With `#:length`, the result so far is a list of how many more items fit, the fill, and the items in reverse.
(define (%with-room room fill items) (%stop-if (= room 0) (cons* room fill items)))
(define (%room-for size fill) (%with-room (%count 'for/vector size) fill '()))
(define (%keep-while-room result value) (%with-room (- (car result) 1) (cadr result) (cons value (cddr result))))

(define (%padded->vector result)
  (vector-append (%reverse->vector (cddr result)) (make-vector (car result) (cadr result))))
