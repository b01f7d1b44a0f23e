(define (twice n) (* 2 n))
(define cell (delay 1))
(writeln (eval (list + 1 (list twice 3))))
(writeln (eval `(map (lambda (f) (f 5)) ',(list twice -))))
(writeln (with-handlers ([exn:fail:syntax? (lambda (e) 'malformed)]) (eval '(if))))
(eq? cell (eval (list 'quote cell)))
; output: 7
; output: (10 -5)
; output: malformed
; value: #t
