#lang plai
; checks: 4 passed, 4 failed
(define-type Coin [coin (cents integer?)])
(test (coin (+ 2 3)) (coin 5))
(test (list (coin 1) 'a) '(1))
(test (/ 1.0 3) 1/3)
(test (error 'mint "no coin of ~a" 3) 3)
(test 1 (error "expected"))
(test/exn (error 'mint "closed") "lose")
(test/exn (/ 1 0) "zero")
(test/pred (coin 1) Coin?)
; output: good (coin (+ 2 3)) at line 4
; output:   expected: (coin 5)
; output:   given: (coin 5)
; output:
; output: bad (list (coin 1) (quote a)) at line 5
; output:   expected: '(1)
; output:   given: (list (coin 1) 'a)
; output:
; output: good (/ 1.0 3) at line 6
; output:   expected: 1/3
; output:   given: 0.3333333333333333
; output:
; output: exception (error (quote mint) "no coin of ~a" 3) at line 7
; output:   expected: 3
; output: mint: no coin of 3
; output:
; output: pred-exception 1 at line 8
; output:   expected: '<no-expected-value>
; output:   given: "expected"
; output:
; output: good (error (quote mint) "closed") at line 9
; output:   expected: "lose"
; output:   given: "mint: closed"
; output:
; output: exception (/ 1 0) at line 10
; output:   expected: <no-expected-value>
; output: /: division by zero
; output:
; output: good (coin 1) at line 11
; output:   expected: 'Coin?
; output:   given: (coin 1)
; output:
