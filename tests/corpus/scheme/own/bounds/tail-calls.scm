; limits: memory=150000
; value: done
(define-datatype count count? (more (n number?)))
(define (loop n)
  (cases count (more n)
    (more (n) (case n ((0) 'done) (else (when #t (cond ((- n 1) => (lambda (m) (match m (k (apply loop (list k))))))))))))) 
(loop 3000)
