;; The ways to climb n stairs, one or two at a time.
(define (ways n)
  (if (< n 2)
      1
      (+ (ways (- n 1))
         (ways (- n 2)))))

(ways 7)
