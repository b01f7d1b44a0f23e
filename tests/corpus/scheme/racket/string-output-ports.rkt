#lang racket
(writeln (with-output-to-string
          (lambda ()
            (for-each display '(1 "é"))
            (write "w") (print 'p) (newline) (printf "~a" 2) (write-char #\c) (displayln 3) (pretty-print '(4))
            (display (string-upcase (with-output-to-string (lambda () (display "inner"))))))))
(writeln (call-with-output-string
          (lambda (port) (display "console ") (fprintf port "~s" "f") (write-string "abcd" port 1 3) (newline port))))
(define errors (open-output-string))
(parameterize ([current-error-port errors] [current-output-port (open-output-nowhere)])
  (eprintf "bad")
  (display "unseen"))
(writeln (list (get-output-string errors) errors (output-port? errors) (input-port? errors)))
(close-output-port errors)
(with-handlers ([exn:fail? (lambda (e) (displayln "closed"))]) (display 1 errors))
(writeln (parameterize ([pretty-print-columns 8]) (pretty-format '(one two three))))
; output: "1é\"w\"'p\n2c3\n'(4)\nINNER"
; output: console "\"f\"bc\n"
; output: ("bad" #<output-port:string> #t #f)
; output: closed
; output: "'(one\n  two\n  three)"
