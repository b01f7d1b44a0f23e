#lang racket
(define p (make-parameter 'outer))
(define (wind name body)
  (dynamic-wind (λ () (printf "[~a " name)) body (λ () (printf "~a:~a] " name (p)))))
(wind 'a (λ () (wind 'b (λ () (display "body ")))))
(displayln (let/cc k (wind 'a (λ () (parameterize ([p 'inner]) (wind 'b (λ () (k 'escaped))))))))
(displayln (with-handlers ([(λ (e) (display "test ") #t) exn-message]) (wind 'a (λ () (error "failed")))))
(define again #f)
(wind 'a (λ ()
           (define rounds 0)
           (wind 'b (λ () (wind 'c (λ () (let/cc k (set! again k))))))
           (set! rounds (+ rounds 1))
           (when (< rounds 2) (wind 'd (λ () (again))))))
(displayln "twice")
(wind 'e (λ () (again)))
(displayln (let/cc k (dynamic-wind void (λ () (k 'body)) (λ () (k 'after)))))
(displayln (with-handlers ([symbol? values]) (dynamic-wind void (λ () (raise 'body)) (λ () (raise 'after)))))
; output: [a [b body b:outer] a:outer] [a [b b:inner] a:outer] escaped
; output: [a a:outer] test failed
; output: [a [b [c c:outer] b:outer] [d d:outer] [b [c c:outer] b:outer] a:outer] twice
; output: [e e:outer] [a [b [c c:outer] b:outer] a:outer] after
; output: after
