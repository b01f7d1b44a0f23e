#lang racket
(require racket/hash)
(writeln (list (string-split ",a,,b," "," #:trim? #f) (string-split "a--b" "-" #:repeat? #t)
               (string-trim "  a " #:left? #f) (string-replace "a.b.c" "." "!" #:all? #f)))
(writeln (string-join '("x" "y" "z") ", " #:before-first "[" #:before-last " and " #:after-last "]"))
(writeln (regexp-match* #px"(\\w)=(\\d)" "a=1 b=2" #:match-select cadr))
(writeln (list (~r 3.14159 #:precision 2) (~r 5 #:base 2 #:min-width 6 #:pad-string "0")))
(writeln (list (remove-duplicates '((a 1) (b 2) (a 3)) #:key car) (check-duplicates '(1 2) #:default 'none)))
(writeln (vector-sort #(3 -1 2) < #:key abs))
(display-lines '(1 2) #:separator ";")
(hash-union (hash 'a 1) (hash 'a 2 'b 3) #:combine +)
; output: (("" "a" "" "b" "") ("a" "b") "  a" "a!b.c")
; output: "[x, y and z]"
; output: ("a" "b")
; output: ("3.14" "000101")
; output: (((a 1) (b 2)) none)
; output: #(-1 2 3)
; output: 1;2;
; value: #hash((a . 3) (b . 3))
