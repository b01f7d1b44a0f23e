#lang racket
;; Unlike those of SICP, Racket's streams put off their first item too.
(define (noisy x) (printf "[~a]" x) x)
(define squares (stream-map (λ (n) (noisy (* n n))) (in-naturals)))
(define odds (stream-filter (λ (n) (odd? (noisy n))) (in-range 9)))
(define pair (stream-cons (noisy 'first) (noisy (stream (noisy 'second)))))
(displayln "made")
(displayln (list (stream-ref squares 3) (stream-first (stream-rest odds))))
(displayln (list (stream-first (stream-rest pair)) (stream-empty? (stream-tail pair 2)) (pair? pair) (stream? pair)))
(define ones (stream-cons 1 ones))
(list (stream->list (stream-take (stream-append '(3 2) ones) 4)) (for/list ([i 2] [x ones]) x))
; output: made
; output: [9][0][1][2][3](9 3)
; output: [#<stream>][second](second #t #f #t)
; value: ((3 2 1 1) (1 1))
