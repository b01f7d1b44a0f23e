; error: not-in-language
; line: 7
; checks: 0 passed, 0 failed
(test-case "nothing may catch it"
  (check-exn exn:fail?
             (lambda () (guard (e (#t (error "caught")))
                          (with-handlers ((void void)) (with-exception-handler void (lambda () (thread void))))))))
