; output: handled
; error: user
; message: cannot go on after this error: boom
; line: 6
(with-exception-handler (lambda (e) (display "handled"))
                        (lambda () (error "boom")))
