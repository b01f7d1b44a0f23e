; limits: memory=400000
; value: done
(define (loop n)
  (cond ((= n 0) 'done)
        ((- n 1) => (lambda (m) (let-values (((k) m)) (case k ((-1) 0) (else (call-with-values (lambda () k) loop))))))))
(loop 12000)
