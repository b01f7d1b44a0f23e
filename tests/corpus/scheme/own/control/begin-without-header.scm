; Outside a module a top-level `begin` is one form, as in MIT Scheme.
; value: 3
(define again #f)
(define n 0)
(begin (call/cc (lambda (k) (set! again k))) (set! n (+ n 1)) (if (< n 3) (again #f)))
n
