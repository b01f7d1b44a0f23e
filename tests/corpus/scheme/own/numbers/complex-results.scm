; value: (#t #t #t #t #t #t #t)
(define (refused? compute)
  (with-handlers ([exn:fail? (lambda (e) (string-contains? (exn-message e) "complex numbers are not supported"))])
    (compute)))
(map refused?
     (list (lambda () (log 8 -2)) (lambda () (expt -8 1/3)) (lambda () (asin 2)) (lambda () (acos -inf.0))
           (lambda () (integer-sqrt -4)) (lambda () (make-rectangular 1 2)) (lambda () (make-polar 1 1))))
