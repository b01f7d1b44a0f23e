; options: model=substitution
(define (sum-of-squares items)
  (define (square n) (* n n))
  (let loop ((rest (map square items)) (total 0))
    (if (null? rest) total (loop (cdr rest) (+ total (car rest))))))
(sum-of-squares (filter odd? (iota 6)))
; value: 35
