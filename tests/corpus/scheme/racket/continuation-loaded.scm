(displayln (call/cc (lambda (k) (set! again k) 'loaded)))
(set! rounds (+ rounds 1))
(again 'from-file)
