;;; Suites of rackunit that are put together from others.

(define (make-test-suite name tests)
  (%list 'make-test-suite tests)
  (%test-suite name (lambda () (%for-each %run-if-suite tests))))
