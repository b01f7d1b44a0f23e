#lang racket
(define (try thunk) (writeln (with-handlers ([symbol? list] [exn:fail? exn-message]) (thunk))))
(try (λ () (raise 'oops)))
(try (λ () (error 'who "has ~a and ~s" "a" "b")))
(try (λ () (error "Message:" 'a "b" '(1 c) 2)))
(try (λ () (error 'alone)))
(try (λ () (/ 1 0)))
(try (λ () (with-handlers ([string? values]) (+ 1 (raise 'passed-on)))))
(try (λ () (with-handlers ([symbol? (λ (s) (error "from the handler"))]) (raise 'first))))
(try (λ () (with-handlers ([exn:fail:contract? (λ (e) 'contract)]) (map car '(1)))))
(try (λ () (raise-argument-error 'f "list?" 'x)))
(try (λ () (with-handlers ([exn? values]) (error "itself"))))
(define depth (make-parameter 0 abs))
(try (λ () (parameterize ([depth -1]) (depth (+ (depth) 1)) (list (depth) (parameterize ([depth 9]) (depth)) (depth)))))
(try (λ () (parameterize ([depth 5]) (raise 'out))))
(try (λ () (let/cc k (parameterize ([depth 5]) (k (depth))))))
(depth)
; output: (oops)
; output: "who: has a and \"b\""
; output: "Message: 'a \"b\" '(1 c) 2"
; output: "error: alone"
; output: "/: division by zero"
; output: (passed-on)
; output: "from the handler"
; output: contract
; output: "f: contract violation\n  expected: list?\n  given: 'x"
; output: #(struct:exn:fail "itself" #<continuation-mark-set>)
; output: (2 9 2)
; output: (out)
; output: 5
; value: 0
