; input: ) lost
; input: kept
; value: (bad kept)
(define (try) (with-handlers ([exn:fail:read? (lambda (e) 'bad)]) (read)))
(list (try) (try))
