; files: continuation-loaded.scm
(define again #f)
(define rounds 0)
(load "continuation-loaded.scm")
(again 'from-main)
(displayln (list 'evaluated (eval '(call/cc (lambda (k) (set! again k) 1)))))
(again 2)
rounds
; output: loaded
; output: from-file
; output: from-main
; output: (evaluated 1)
; output: (evaluated 2)
; value: 1
