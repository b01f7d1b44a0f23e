#lang racket
(define p (make-parameter 'outer))
(define (try thunk) (writeln (with-handlers* ([exn:fail? exn-message] [void values]) (thunk))))
(try (λ () (call-with-exception-handler list (λ () (+ 1 (raise 'wrapped #t))))))
(try (λ () (call-with-exception-handler
            (λ (e) (display "handler ") (p))
            (λ () (dynamic-wind void (λ () (parameterize ([p 'inner]) (car 0))) (λ () (display "after ")))))))
(try (λ () (raise-type-error 'f "number" 'a)))
(try (λ () (raise-arguments-error 'f "out of order" "low" 2 "high" 'one)))
(try (λ () (raise-mismatch-error 'f "no such key: " 'k)))
(try (λ () (raise-result-error 'f "list?" 1)))
(try (λ () (raise-arity-error 'f 2)))
(try (λ () (raise-syntax-error 'f "bad form")))
; output: (wrapped)
; output: handler after inner
; output: "f: expected argument of type <number>; given: 'a"
; output: "f: out of order\n  low: 2\n  high: 'one"
; output: "f: no such key: 'k"
; output: "f: contract violation\n  expected: list?\n  result: 1"
; output: "f: arity mismatch;\n the expected number of arguments does not match the given number\n  expected: 2\n  given: 0"
; output: "f: bad form"
