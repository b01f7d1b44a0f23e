; limits: memory=200000
; error: limit
(define (deeper) (+ 1 (deeper)))
(guard (e (#t 'caught)) (deeper))
