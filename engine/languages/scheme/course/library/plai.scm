;;; The tests of `#lang plai`, which print a report as well as marking the margin.

(define abridged-test-output (make-parameter #f))
(define plai-catch-test-exn (make-parameter #t))
(define plai-ignore-exn-strings (make-parameter #f))
(define test-inexact-epsilon (make-parameter 0.01))
(define plai-all-test-results '())
(define %plai-quiet #f)
(define %plai-halts #f)

(define (print-only-errors [quiet #t]) (set! %plai-quiet quiet))
(define (halt-on-errors [halts #t]) (set! %plai-halts halts))

;; Only the program's own `error` satisfies `test/exn`. Its exceptions are known by the marks that they share.
(define %plai-marks (current-continuation-marks))
(define (exn:plai? value) (and (exn? value) (eq? (%field value 1) %plai-marks)))
(define (%plai:error first . others) (raise (make-exn:fail (apply %error-message first others) %plai-marks)))

(define (%plai-subject value type)
  (if (%instance? value type)
      value
      (%fail 'type (format "type-case: expected a value from type ~a, got: ~v" type value))))

(define (equal~? a b)
  (or (equal? a b)
      (and (real? a) (real? b) (or (inexact? a) (inexact? b)) (< (abs (- a b)) (test-inexact-epsilon)))))

;; The verdict, then what was given and what was expected.
(define (%plai-judge keyword value expected predicate-text)
  (let* ((raised (exn:plai? value))
         (given (if raised (exn-message value) value))
         (wanted (if (and raised (eq? keyword 'test/pred)) #f (expected))))
    (define (verdict passed) (if passed 'good 'bad))
    (define (raised-with fits?) (verdict (and raised (or (plai-ignore-exn-strings) (fits?)))))
    (list (case keyword
            ((test/exn) (raised-with (lambda () (string-contains? given wanted))))
            ((test/regexp) (raised-with (lambda () (regexp-match? wanted given))))
            ((test/pred) (if raised 'exception (verdict (wanted value))))
            (else (if raised 'exception (verdict (equal~? value wanted)))))
          given
          (if (eq? keyword 'test/pred) predicate-text wanted))))

(define (%plai-test keyword line text predicate-text actual expected)
  (define site (%site))
  (define (catches? raised) (and (exn? raised) (plai-catch-test-exn)))
  (define (fault verdict exception) (list verdict (exn-message exception) '<no-expected-value>))
  (apply %plai-report site keyword text (format "at line ~a" line)
         (with-handlers ((catches? (lambda (raised) (fault 'pred-exception raised))))
           (let ((value (with-handlers ((catches? identity)) (actual))))
             (if (and (exn? value) (not (exn:plai? value)))
                 (fault 'exception value)
                 (%plai-judge keyword value expected predicate-text))))))

(define (%plai-report site keyword text place verdict given wanted)
  (let* ((passed (eq? verdict 'good))
         (result (if (abridged-test-output) (list verdict given wanted) (list verdict text given wanted place))))
    (%mark site passed
           (cond ((eq? wanted '<no-expected-value>) "no error")
                 ((eq? keyword 'test/pred) (format "a value that satisfies ~s" wanted))
                 ((eq? keyword 'plai:test) (cons (~v wanted) wanted))
                 (else (format "an error that matches ~s" wanted)))
           (if (memq verdict '(good bad)) (cons (~v given) given) (string-append "an error: " given)))
    (set! plai-all-test-results (cons result plai-all-test-results))
    (unless (and passed %plai-quiet)
      (apply (if passed printf eprintf)
             (cond ((abridged-test-output) (cons "(~s ~v ~v)\n" result))
                   ((eq? verdict 'exception)
                    (list "~s ~s ~a\n  expected: ~a\n~a\n\n" verdict text place wanted given))
                   (else (list "~s ~s ~a\n  expected: ~v\n  given: ~v\n\n" verdict text place wanted given)))))
    (when (and %plai-halts (not passed)) (error (format "test failed: ~s" result)))))
