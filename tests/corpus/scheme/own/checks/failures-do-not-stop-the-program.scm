; checks: 2 passed, 4 failed
; output: 1 success(es) 1 failure(s) 1 error(s) 3 test(s) run
; value: 2
(check-equal? 1 2)
(check-equal? (car '()) 2)
(run-tests (test-suite "s"
             (test-case "stops at its first failure" (check-true #t) (check-true 1) (display "not reached"))
             (test-case "an error" (error "bad"))
             (check-eq? 'a 'a)))
