#lang plai
; checks: 3 passed, 2 failed
(print-only-errors #t)
(test/regexp (error "abbc") #rx"b+c")
(plai-ignore-exn-strings #t)
(test/exn (error "one") "other")
(abridged-test-output #t)
(test 'a "a")
(print-only-errors #f)
(test (length plai-all-test-results) 3)
(halt-on-errors)
(test 1 2)
(display "not reached")
; output: (bad 'a "a")
; output: (good 3 3)
; output: (bad 1 2)
; error: user
; message: test failed: (bad 1 2)
