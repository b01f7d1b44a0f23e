;;; The dynamic extent: handlers, parameters and `dynamic-wind`.
;;;
;;; Each has a register of the machine, which continuations save. A handler takes what is raised, and whether it
;;; may return an answer. When the machine calls one it may not, for the pending work has been dropped.

(define (%under-handler handler body)
  (let ((outer (%handler)))
    (%set-handler! handler)
    (let ((result (%keep-values (body))))
      (%set-handler! outer)
      (%give-values result))))

;; As in Racket, an exception that nothing handles leaves every `dynamic-wind` before it ends the run.
(define (%relay-to outer)
  (lambda (raised continuable)
    (cond ((and continuable outer) (outer raised #t))
          (else (unless outer (%wind-to '()))
                (%set-handler! outer)
                (raise raised)))))

;; `recover` is called once control has left `body`.
(define (%try body recover)
  ((call/cc
    (lambda (leave)
      (let ((result (%keep-values
                     (%under-handler (lambda (raised continuable) (leave (lambda () (recover raised)))) body))))
        (lambda () (%give-values result)))))))

;; The clauses are a predicate and its handler, then the next predicate, and so on.
(define (%with-handlers clauses body)
  (%for-each (lambda (part) (%procedure 'with-handlers part)) clauses)
  (%try body
        (lambda (raised)
          (let next ((clauses clauses))
            (cond ((null? clauses) (raise raised))
                  (((car clauses) raised) ((cadr clauses) raised))
                  (else (next (cddr clauses))))))))

;; The handler runs where the exception was raised, but under the handler around this one.
(define (%with-handler-in-place who handler body after-returning)
  (let ((outer (or (%handler) (%relay-to #f))))
    (%procedure who handler)
    (%under-handler (lambda (raised continuable)
                      (cond (continuable (%under-handler outer (lambda () (handler raised))))
                            (else (%set-handler! outer)
                                  (after-returning raised (%keep-values (handler raised))))))
                    (%procedure who body))))

(define (with-exception-handler handler body)
  (%with-handler-in-place
   'with-exception-handler handler body
   (lambda (raised answer)
     (%fail 'user
            (if (exn? raised)
                (string-append "The exception handler returned, but the program cannot go on after this error: "
                               (exn-message raised))
                (format "The exception handler returned, but the program cannot go on after raising ~v." raised))
            "Let the handler leave by a continuation, or use `guard`. Only `raise-continuable` takes its answer."))))

;; In Racket, what a handler returns goes to the next handler.
(define (call-with-exception-handler handler body)
  (%with-handler-in-place 'call-with-exception-handler handler body
                          (lambda (raised answer) (raise (%give-values answer)))))

(define (raise-continuable raised) (if (%handler) ((%handler) raised #t) (raise raised)))

;; The clauses are tried once control has left `body`. If none is chosen it goes back in, to raise again.
(define (%guard choose body)
  ((call/cc
    (lambda (leave)
      (define (catch raised)
        ((call/cc
          (lambda (back)
            (leave (lambda () (choose raised (lambda () (back (lambda () (raise-continuable raised)))))))))))
      (let ((result (%keep-values (with-exception-handler catch body))))
        (lambda () (%give-values result)))))))

(define (%bound key default)
  (let ((binding (assq key (%parameter-bindings))))
    (if binding (cdr binding) default)))

;; An exception takes a step to pass each binding, and links count on that.
(define (%with-binding key value body)
  (let ((outer (%parameter-bindings)))
    (%set-parameter-bindings! (cons (cons key value) outer))
    (let ((result (%keep-values (%under-handler (%relay-to (%handler)) body))))
      (%set-parameter-bindings! outer)
      (%give-values result))))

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

;; A procedure that is no parameter shows itself by not running the body.
(define (%parameterize bindings body)
  (define entered #f)
  (define (enter) (set! entered #t) (%parameterize (cddr bindings) body))
  (if (null? bindings)
      (body)
      (let* ((parameter (car bindings))
             (result (%keep-values (and (procedure? parameter)
                                        (parameter (%record '%parameterize 'parameterize '(body) enter)
                                                   (cadr bindings))))))
        (if entered (%give-values result) (%reject 'parameterize "a parameter" parameter)))))

;; A wind is a list of %rewind, its depth, its two procedures, and the handler and bindings that they run under.
(define (dynamic-wind before body after)
  (%for-each (lambda (part) (%procedure 'dynamic-wind part)) (list before body after))
  (before)
  (let ((outside (%winds)))
    (%set-winds! (cons (list %rewind (+ (%wind-depth outside) 1) before after (%handler) (%parameter-bindings))
                       outside))
    (let ((result (%keep-values (%under-handler (or (%handler) (%relay-to #f)) body))))
      (%set-winds! outside)
      (after)
      (%give-values result))))

(define (%while-exchanged exchange body) (dynamic-wind exchange body exchange))
(define (%wind-depth winds) (if (null? winds) 0 (cadar winds)))

(define (%cross-wind winds index)
  (%set-winds! (cdr winds))
  (%set-handler! (list-ref (car winds) 4))
  (%set-parameter-bindings! (list-ref (car winds) 5))
  ((list-ref (car winds) index)))

(define (%wind-to target)
  (cond ((eq? (%winds) target))
        ((>= (%wind-depth (%winds)) (%wind-depth target)) (%cross-wind (%winds) 3) (%wind-to target))
        (else (%wind-to (cdr target)) (%cross-wind target 2) (%set-winds! target))))

(define (%rewind continuation . results)
  (%wind-to (%saved-winds continuation))
  (apply continuation results))
