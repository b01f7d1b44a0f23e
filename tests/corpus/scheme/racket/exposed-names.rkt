#lang racket
; files: module-parts.rkt
; checks: 2 passed, 0 failed
(require rackunit rackunit/text-ui)
(require/expose "module-parts.rkt" (private))
(module suite racket
  (require rackunit)
  (define/provide-test-suite small (test-check "less" < 1 2) (test-within "near" 1.0 1.05 0.1)))
(require 'suite)
(list private (run-tests (make-test-suite "all" (list small))))
; output: the parts run
; output: 2 success(es) 0 failure(s) 0 error(s) 2 test(s) run
; value: (private 0)
