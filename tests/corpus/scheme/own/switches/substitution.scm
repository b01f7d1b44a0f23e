; options: model=substitution
; value: (6 (2 3) even 2)
(define (sum items)
  (define (add item total) (+ item total))
  (let loop ((items items) (total 0)) (if (null? items) total (loop (cdr items) (add (car items) total)))))
(list (sum '(1 2 3)) (map add1 '(1 2)) (case 2 ((1) 'odd) (else 'even)) (stream-car (stream-cdr (cons-stream 1 (cons-stream 2 '())))))
