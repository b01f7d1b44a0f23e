; Counts the primes up to n with a sieve.
(define (main n)
  (define composite (make-vector (+ n 1) #f))
  (define (strike! step)
    (do ((k (* step step) (+ k step))) ((> k n)) (vector-set! composite k #t)))
  (let next ((candidate 2) (count 0))
    (cond ((> candidate n) count)
          ((vector-ref composite candidate) (next (+ candidate 1) count))
          (else (strike! candidate) (next (+ candidate 1) (+ count 1))))))
