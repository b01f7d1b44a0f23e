#lang racket
(writeln (regexp-match* #rx"x*" "axb"))
(writeln (regexp-match* "^a" "baa" 1))
(writeln (regexp-match-positions* #rx"a" "banana" 2 5))
(writeln (regexp-split #rx", *" "a, b,,c"))
(writeln (regexp-replace #rx"(.*) (.*)" "Ada Byron" "\\2, \\1 \\& &"))
(writeln (regexp-replace* #px"\\b(.)(\\w*)" "to be" (lambda (all head tail) (string-append (string-upcase head) tail))))
(writeln (regexp-replace* #rx"a*?" "ab" "-"))
(writeln (list (regexp-match-exact? #rx"a+" "aab") (regexp-quote "1+1") (regexp-replace-quote "&")))
(writeln (string-split ";a;;b;" #rx";"))
(writeln (string-trim "007 0" #rx"0+"))
(writeln (string-replace "a1b22" #px"\\d+" "&"))
(string-normalize-spaces "a--b" #rx"-+" "_")
; output: ("" "x" "" "")
; output: ("a")
; output: ((3 . 4))
; output: ("a" "b" "" "c")
; output: "Byron, Ada & Ada Byron"
; output: "To be"
; output: "-a-b-"
; output: (#f "1\\+1" "\\&")
; output: ("a" "" "b")
; output: "7 "
; output: "a&b&"
; value: "a_b"
