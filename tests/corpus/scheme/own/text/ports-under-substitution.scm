; options: model=substitution
; value: (12 #f)
; output: out
(define (say x) (display x))
(define text (with-output-to-string (lambda () (say 1) (say 2))))
(displayln "out")
(list (read (open-input-string text)) (eq? (gensym) 'g1001))
