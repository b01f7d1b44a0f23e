;;; Exceptions, parameters, timing and tracing.
;;;
;;; The machine has one register that continuations save: the handler, which it calls with whatever is raised.
;;; The bindings of `parameterize` ride in it too: given a query, a handler answers with that key's binding.

(define (%query? value) (%instance? value '%query))
(define (%pass-on query handler) (if handler (handler query) (%field query 1)))
(define (%bound key default) (%pass-on (%record '%query 'query '(key default) key default) (%handler)))

(define (%under-handler handler body)
  (let ((outer (%handler)))
    (%set-handler! handler)
    (let ((result (body)))
      (%set-handler! outer)
      result)))

(define (%with-binding key value body)
  (let ((outer (%handler)))
    (%under-handler (lambda (given)
                      (cond ((not (%query? given)) (%set-handler! outer) (raise given))
                            ((eq? (%field given 0) key) value)
                            (else (%pass-on given outer))))
                    body)))

;; `recover` is called once control has left `body`.
(define (%try body recover)
  (let ((outer (%handler)))
    ((call/cc
      (lambda (leave)
        (let ((result (%under-handler (lambda (given)
                                        (if (%query? given)
                                            (%pass-on given outer)
                                            (leave (lambda () (recover given)))))
                                      body)))
          (lambda () result)))))))

;; The clauses are a predicate and its handler, then the next predicate, and so on.
(define (%with-handlers clauses body)
  (%for-each (lambda (part) (%procedure 'with-handlers part)) clauses)
  (%try body
        (lambda (raised)
          (let next ((clauses clauses))
            (cond ((null? clauses) (raise raised))
                  (((car clauses) raised) ((cadr clauses) raised))
                  (else (next (cddr clauses))))))))

(define (exn? value) (%instance? value 'exn))
(define (exn:fail? value) (exn? value))
(define (exn:fail:user? value) (%variant? value 'user))
(define (exn:fail:contract? value) (and (exn? value) (not (memq (%variant value) '(user no-clause)))))
(define (exn:fail:contract:divide-by-zero? value) (%variant? value 'division-by-zero))
(define (exn:fail:contract:arity? value) (%variant? value 'arity))
(define (exn:fail:contract:variable? value) (%variant? value 'unbound))
(define (exn:misc:match? value) (%variant? value 'no-clause))

(define (exn-message exception)
  (cond ((not (exn? exception)) (%reject 'exn-message "an exception" exception))
        ((%variant? exception 'division-by-zero) "/: division by zero")
        (else (%field exception 0))))

(define (current-continuation-marks) (%opaque-record '%marks 'continuation-mark-set '()))
(define (exn:fail message marks) (%opaque-record 'exn 'user '(message hint at) (%string 'exn:fail message) "" #f))
(define (make-exn:fail message marks) (exn:fail message marks))

(define (raise-argument-error who expected given . others)
  (%fail 'type (format "~a: contract violation\n  expected: ~a\n  given: ~v"
                       who expected (if (null? others) given (list-ref others given)))))

(define (assert holds . reasons)
  (unless holds (apply error "Assertion failed" reasons)))

;; A parameter given two arguments is being asked, by `parameterize`, to bind the second and run the first.
(define (make-parameter initial [convert identity])
  (define own (box initial))
  (define (parameter-procedure . arguments)
    (let ((cell (%bound own own)))
      (cond ((null? arguments) (unbox cell))
            ((null? (cdr arguments)) (set-box! cell (convert (car arguments))))
            ((%instance? (car arguments) '%parameterize)
             (%with-binding own (box (convert (cadr arguments))) (%field (car arguments) 0)))
            (else (%fail-on-arity 'parameter-procedure 0 1 (length arguments))))))
  parameter-procedure)

(define (%parameterize bindings body)
  (cond ((null? bindings) (body))
        ((not (procedure? (car bindings))) (%reject 'parameterize "a parameter" (car bindings)))
        (else ((car bindings)
               (%record '%parameterize 'parameterize '(body) (lambda () (%parameterize (cddr bindings) body)))
               (cadr bindings)))))

(define (%time body)
  (let* ((start (current-milliseconds))
         (result (body))
         (spent (- (current-milliseconds) start)))
    (printf "cpu time: ~a real time: ~a gc time: 0\n" spent spent)
    result))

(define (%trace-prefix mark depth)
  (if (< depth 10)
      (build-string (+ depth 1) (lambda (column) (if (even? column) mark #\space)))
      (format "~a ~a ~a ~a[~a] " mark mark mark mark depth)))

(define %traced-procedures '())

;; A traced call in progress is a pair of its depth and the size of its continuation. A call that finds the same
;; size is a tail call, and is shown at the same depth.
(define (%trace name procedure wrap)
  (define (tracer . arguments)
    (let* ((size (call/cc %continuation-size))
           (caller (%bound %trace '(-1 . #f)))
           (tail-call (eqv? size (cdr caller)))
           (depth (if tail-call (car caller) (+ (car caller) 1))))
      (printf "~a(~a)\n" (%trace-prefix #\> depth) (string-join (cons (~a name) (%map ~v arguments))))
      (if tail-call
          (apply procedure arguments)
          (let* ((call (cons depth #f))
                 (result (%with-binding %trace call (lambda () (%enter-traced call procedure arguments)))))
            (printf "~a~v\n" (%trace-prefix #\< depth) result)
            result))))
  (set! %traced-procedures (cons (cons (wrap tracer) (%procedure 'trace procedure)) %traced-procedures))
  (caar %traced-procedures))

(define (%enter-traced call procedure arguments)
  (let ((size (call/cc %continuation-size)))
    (set-cdr! call size)
    (apply procedure arguments)))

(define (%untrace procedure)
  (cond ((assq procedure %traced-procedures) => cdr)
        (else procedure)))

;; The choice points of `amb`, as `#lang sicp` has it.
(define %choice-points '())

(define (%amb . choices)
  ((call/cc
    (lambda (resume)
      (set! %choice-points (append (%map (lambda (choice) (cons resume choice)) choices) %choice-points))
      (when (null? %choice-points) (error "amb tree exhausted"))
      (let ((point (car %choice-points)))
        (set! %choice-points (cdr %choice-points))
        ((car point) (cdr point)))))))

(define (call-with-values producer consumer)
  (apply (%procedure 'call-with-values consumer) (%values->list ((%procedure 'call-with-values producer)))))
