#lang racket
(writeln (list (~a 1 'b #:separator "-") (apply ~a #:separator " " '(1 2)) (~a "abc" #:width 5) (~a "abcdef" #:width 3)))
(writeln (list (~a 5 #:min-width 3 #:align 'right #:pad-string "0") (~a "abc" #:min-width 8 #:align 'center #:pad-string "xyz")))
(writeln (list (~s "abcdefg" #:max-width 6) (~v '(a b) 1 #:separator ",") (~a "abcdef" #:max-width 4 #:limit-marker "*")))
(map (curry ~a #:width 2) (map ~a '(1 2)))
; output: ("1-b" "1 2" "abc  " "abc")
; output: ("005" "xyabcxyz")
; output: ("\"ab..." "'(a b),1" "abc*")
; value: ("1 " "2 ")
