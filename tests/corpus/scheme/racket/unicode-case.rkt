#lang racket
(writeln (map string-upcase '("żółć" "straße" "ψυχή" "ёж і ґанок" "բարև" "việt" "שלום")))
(writeln (map string-downcase '("ČEŠTINA" "ΟΔΟΣ ΣΑΣ" "ЂАК")))
(writeln (list (string-titlecase "don't SHOUT, élan") (string-foldcase "Maße")))
(writeln (list (string-ci=? "Maße" "MASSE") (string-ci<? "Ägir" "äon") (char-ci=? #\ς #\Σ) (char-upcase #\ß)))
(for ([test (list char-alphabetic? char-numeric? char-upper-case? char-lower-case? char-punctuation? char-symbolic?)])
  (writeln (list->string (filter test (string->list "aŁßאع字7٣½!—+€ ")))))
; output: ("ŻÓŁĆ" "STRASSE" "ΨΥΧΉ" "ЁЖ І ҐАНОК" "ԲԱՐԵՒ" "VIỆT" "שלום")
; output: ("čeština" "οδος σας" "ђак")
; output: ("Don't Shout, Élan" "masse")
; output: (#t #t #t #\ß)
; output: "aŁßאع字"
; output: "7٣½"
; output: "Ł"
; output: "aß"
; output: "!—"
; output: "+€"
