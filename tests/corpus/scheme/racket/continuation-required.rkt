#lang racket
(provide resume)
(define saved #f)
(define (resume value) (saved value))
(displayln (let/cc k (set! saved k) 'at-first))
(displayln "the module ends")
