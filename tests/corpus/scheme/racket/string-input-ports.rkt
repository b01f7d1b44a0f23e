#lang racket
(define port (open-input-string "(a . b)c #f\nlast"))
(for ([reader (list read read-char read read-line peek-char (lambda (port) (read-string 9 port)) read-char read)])
  (writeln (reader port)))
(writeln (port->list read (open-input-string "1/2 \"é\" ; note\n #;skipped a-name-that-is-longer-than-thirty-two-characters #(x) #\\space ;")))
(writeln (port->lines (open-input-string "a\r\n\nb")))
(writeln (for/list ([line (in-lines (open-input-string "x\ny\n"))]) line))
(writeln (with-input-from-string "3 4 rest" (lambda () (list (+ (read) (read)) (port->string) (eof-object? (read))))))
(with-handlers ([exn:fail:read? (lambda (e) 'unclosed)]) (read (open-input-string "(a")))
; output: (a . b)
; output: #\c
; output: #f
; output: ""
; output: #\l
; output: "last"
; output: #<eof>
; output: #<eof>
; output: (1/2 "é" a-name-that-is-longer-than-thirty-two-characters #(x) #\space)
; output: ("a" "" "b")
; output: ("x" "y")
; output: (7 " rest" #t)
; value: unclosed
