; value: " 3"
(eval '(begin (define (f #:k k) (~a k #:width 2 #:align 'right)) (f #:k 3)) (interaction-environment))
