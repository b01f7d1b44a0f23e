;;; What `match` runs.

(define (%no-match value) (%fail 'no-clause (format "match: no matching clause for ~v" value)))

(define (%no-match-for who subjects)
  (%fail 'no-clause (format "~a: no matching clause for ~v" who (if (= (length subjects) 1) (car subjects) subjects))))

;; What the patterns `==`, `regexp`, `app` and `exn` call.
(define (%is-like value wanted same?) (same? wanted value))
(define (%groups-matched value pattern compile)
  (and (string? value) (regexp-match (if (regexp? pattern) pattern (compile pattern)) value)))
(define (%values-given value procedure count) (%values->list (procedure value) count))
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
            ((struct) (and ((vector-ref procedures (car parts)) value)
                           (each (cdr parts) (lambda (index) (%field value index)) bindings)))
            (else (repeat (car parts) (cadr parts) (caddr parts) value bindings '()))))))
  (let ((bindings (walk pattern value '())))
    (and bindings
         (list->vector (%tabulate 'match size (lambda (place) (cond ((assv place bindings) => cdr) (else #f))))))))
