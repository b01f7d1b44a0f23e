; value: ("Bad:" (1))
(call/cc (lambda (k)
           (with-exception-handler (lambda (e) (k (list (access-condition e 'message) (access-condition e 'irritants))))
                                   (lambda () (+ 1 (error "Bad:" 1))))))
