; options: model=substitution
; value: (2 ("a" "b"))
(define/match (size items) [('()) 0] [((cons _ rest)) (+ 1 (size rest))])
(define (words text) (match-let* ([parts (regexp-split #rx"," text)] [n (size parts)]) (list n parts)))
(words "a,b")
