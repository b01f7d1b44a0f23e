;;; rackunit and the test engine of How to Design Programs. Every check is reported at its own place in the source.

(define %successes 0)
(define %failures 0)
(define %errors 0)

(define (%mark site passed expected actual) (apply %report (append site (list passed expected actual))))

(define (%describe-raised raised)
  (if (exn? raised) (string-append "an error: " (%field raised 0)) (format "the raised value ~s" raised)))

(define (%in-test-case?) (%bound %test-case #f))
(define (%in-own-check?) (eq? (%in-test-case?) 'own-check))

(define (%abandon-check expected actual)
  (raise (%opaque-record '%failed-check 'failed-check '(expected actual) expected actual)))

;; Inside a test case the first failure ends the case. Elsewhere each check is a test by itself.
(define (%conclude site passed expected actual)
  (unless (%in-own-check?) (%mark site passed expected actual))
  (cond ((%in-test-case?) (unless passed (%abandon-check expected actual)))
        (passed (set! %successes (+ %successes 1)))
        (else (set! %failures (+ %failures 1)))))

(define (%count-raised site raised)
  (cond ((%instance? raised '%failed-check) (set! %failures (+ %failures 1)))
        (else (apply %report (append site (list #f "no error" (%describe-raised raised) 'raised)))
              (set! %errors (+ %errors 1)))))

;; An error in the operands of a check fails that check, and the program goes on.
(define (%guard-check site check)
  (if (%in-test-case?) (check) (%try check (lambda (raised) (%count-raised site raised)))))

;; The value goes with its text, so that the page can spell it in its own way.
(define (%seen value) (cons (~s value) value))

(define (%check-same site same? actual expected) (%conclude site (same? actual expected) (%seen expected) (%seen actual)))

(define (%check-different site same? actual other)
  (%conclude site (not (same? actual other)) (format "anything but ~s" other) (%seen actual)))

(define (check-equal? actual expected [message #f]) (%check-same (%site) equal? actual expected))
(define (check-eqv? actual expected [message #f]) (%check-same (%site) eqv? actual expected))
(define (check-eq? actual expected [message #f]) (%check-same (%site) eq? actual expected))
(define (check-not-equal? actual other [message #f]) (%check-different (%site) equal? actual other))
(define (check-not-eqv? actual other [message #f]) (%check-different (%site) eqv? actual other))
(define (check-not-eq? actual other [message #f]) (%check-different (%site) eq? actual other))
(define (check-true actual [message #f]) (%check-same (%site) eq? actual #t))
(define (check-false actual [message #f]) (%check-same (%site) eq? actual #f))
(define (check-not-false actual [message #f]) (%check-different (%site) eq? actual #f))
(define (check same? actual expected [message #f]) (%check-same (%site) (%procedure 'check same?) actual expected))
(define (fail [message "a failure"]) (%conclude (%site) #f "not to get here" (~a message)))

(define (check-pred test actual [message #f])
  (let ((site (%site)))
    (%conclude site ((%procedure 'check-pred test) actual) (format "a value that satisfies ~a" test) (%seen actual))))

(define (%close? a b margin)
  (cond ((and (number? a) (number? b)) (<= (abs (- a b)) margin))
        ((and (pair? a) (pair? b)) (and (%close? (car a) (car b) margin) (%close? (cdr a) (cdr b) margin)))
        ((and (vector? a) (vector? b)) (%close? (vector->list a) (vector->list b) margin))
        (else (equal? a b))))

(define (%check-close who site actual expected margin)
  (%conclude site (%close? actual expected (%number who margin))
             (format "~s, to within ~s" expected margin) (%seen actual)))

(define (check-= actual expected margin [message #f]) (%check-close 'check-= (%site) actual expected margin))
(define (check-within actual expected margin [message #f])
  (%check-close 'check-within (%site) actual expected margin))

;; Calls one of the two procedures with what `body` gave or raised.
(define (%outcome body gave raised)
  ((%try (lambda () (let ((value (%keep-values (body)))) (lambda () (gave value))))
         (lambda (value) (lambda () (raised value))))))

(define (%check-raises site body wanted? wanted)
  (%outcome body
            (lambda (value) (%conclude site #f wanted (%seen value)))
            (lambda (raised) (%conclude site (wanted? raised) wanted (%describe-raised raised)))))

;; Tests that were written for Racket look for its words, where a fault in a built-in has ours.
(define (%racket-wording exception)
  (case (%variant exception)
    ((type) "contract violation")
    ((arity) "arity mismatch")
    ((unbound) "undefined")
    (else (exn-message exception))))

(define (check-exn wanted body [message #f])
  (let ((site (%site)))
    (%procedure 'check-exn body)
    (if (regexp? wanted)
        (%check-raises site body
                       (lambda (raised)
                         (and (exn? raised)
                              (or (regexp-match? wanted (exn-message raised))
                                  (regexp-match? wanted (%racket-wording raised)))))
                       (format "an error that matches ~s" (%field wanted 0)))
        (%check-raises site body (%procedure 'check-exn wanted) "an error"))))

(define (check-not-exn body [message #f])
  (let ((site (%site)))
    (%outcome (%procedure 'check-not-exn body)
              (lambda (value) (%conclude site #t "no error" (~s value)))
              (lambda (raised) (%conclude site #f "no error" (%describe-raised raised))))))

(define (check-regexp-match pattern text [message #f])
  (let ((site (%site)))
    (%conclude site (regexp-match? pattern text)
               (format "text that matches ~s" (if (regexp? pattern) (%field pattern 0) pattern)) (~s text))))

(define (%check-match actual pattern fits?)
  (let ((site (%site)))
    (%conclude site (fits? actual) (format "a value that matches ~s" pattern) (%seen actual))))

;; A check of the program's own counts once, where it is used, whatever checks its body makes.
(define (%define-check name size body)
  (lambda operands
    (let ((site (%site)) (given (length operands)))
      (unless (<= size given (+ size 1)) (%fail-on-arity name size (+ size 1) given))
      (%outcome (lambda () (%with-binding %test-case 'own-check (lambda () (apply body (take operands size)))))
                (lambda (value) (%conclude site #t "to pass" "passed"))
                (lambda (raised)
                  (if (%instance? raised '%failed-check)
                      (%conclude site #f (%field raised 0) (%field raised 1))
                      (%guard-check site (lambda () (raise raised)))))))))

(define (fail-check [message "a failure"]) (%conclude (%site) #f "to pass" (~a message)))

(define (%define-simple-check name size test)
  (%define-check name size
                 (lambda operands
                   (unless (apply test operands)
                     (%abandon-check (format "values that pass ~a" name) (string-join (%map ~s operands)))))))

(define (%define-binary-check name size same?)
  (%define-check name size
                 (lambda (actual expected)
                   (unless (same? actual expected) (%abandon-check (%seen expected) (%seen actual))))))

(define (%test-case name body) (%run-case (%site) body))
(define (%test-begin body) (%run-case (%site) body))

(define (%run-case site body)
  (%try (lambda ()
          (%with-binding %test-case #t body)
          (set! %successes (+ %successes 1)))
        (lambda (raised) (%count-raised site raised))))

(define (%test-suite name body) (%opaque-record '%test-suite 'test-suite '(name body) name body))
(define (test-suite? value) (%instance? value '%test-suite))

;; Every expression of a suite comes here, since its value may be another suite.
(define (%run-if-suite value) (when (test-suite? value) ((%field value 1))))

(define (run-tests suite [verbosity 'normal])
  (unless (test-suite? suite) (%reject 'run-tests "a test suite" suite))
  (let ((before (list %successes %failures %errors)))
    (%run-if-suite suite)
    (let ((counts (map - (list %successes %failures %errors) before)))
      (unless (eq? verbosity 'quiet)
        (apply printf "~a success(es) ~a failure(s) ~a error(s) ~a test(s) run\n"
               (append counts (list (apply + counts)))))
      (apply + (cdr counts)))))

(define (check-expect actual expected) (%check-same (%site) equal? actual expected))

(define (check-satisfied actual test) (check-pred test actual))

(define (check-member-of actual . choices)
  (%conclude (%site) (member actual choices) (format "one of ~s" choices) (%seen actual)))

(define (check-range actual low high)
  (%conclude (%site) (<= low actual high) (format "from ~s to ~s" low high) (~s actual)))

(define (%check-error body [message #f])
  (%check-raises (%site) body
                 (lambda (raised) (or (not message) (and (exn? raised) (equal? (exn-message raised) message))))
                 (if message (string-append "an error: " message) "an error")))

;; These checks may come before the definitions that they test, so they wait for `(test)` or the end.
(define %waiting-checks '())
(define %checks-run 0)
(define %checks-passed 0)

(define (%defer-check site check) (set! %waiting-checks (cons (cons site check) %waiting-checks)))

(define (%run-waiting-checks)
  (let ((waiting (reverse %waiting-checks)) (before %successes))
    (set! %waiting-checks '())
    (%for-each (lambda (entry) (%guard-check (car entry) (cdr entry))) waiting)
    (set! %checks-run (+ %checks-run (length waiting)))
    (set! %checks-passed (+ %checks-passed (- %successes before)))))

(define (test)
  (%run-waiting-checks)
  (cond ((< %checks-passed %checks-run)
         (printf "~a of the ~a tests failed.\n" (- %checks-run %checks-passed) %checks-run))
        ((= %checks-run 1) (displayln "The test passed!"))
        ((= %checks-run 2) (displayln "Both tests passed!"))
        ((> %checks-run 2) (printf "All ~a tests passed!\n" %checks-run))))
