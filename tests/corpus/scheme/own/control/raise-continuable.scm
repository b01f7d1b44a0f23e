; value: (11 (outer (inner 1)) 21)
(define p (make-parameter 1))
(list (with-exception-handler (lambda (e) (* e 10)) (lambda () (+ 1 (raise-continuable 1))))
      (with-exception-handler
       (lambda (e) (list 'outer e))
       (lambda () (with-exception-handler (lambda (e) (raise-continuable (list 'inner e)))
                                          (lambda () (raise-continuable 1)))))
      (with-exception-handler
       (lambda (e) (p))
       (lambda () (guard (e (#f 0)) (parameterize ((p 20)) (+ 1 (raise-continuable 1)))))))
