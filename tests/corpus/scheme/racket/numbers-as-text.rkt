#lang racket
;; The last three lie halfway between two shortest decimals.
(displayln (list 5e-324 1e-7 1e21 1e22 1e23 (expt 2. 1023) (expt 2. -25) 795610898681579.25 34361380852531.3125))
(displayln (map string->number '("1d2" "-.5e1" "#x1.8" "+INF.0" "1e" "1i" "#x#x1" "-")))
(displayln (list (string->number "101.1" 2) (string->number "12" 3) (string->number "2" 2) (number->string -1/255 16)))
(writeln (map ~r (list 2. 1/3 -.5 1e21 1.0000004 1.0000006)))
(writeln (list (real->decimal-string -0.) (real->decimal-string 1/8) (~e 'a "b")))
(list (sinh 1e-12) (tanh -1e-200) (cosh 0) (tanh 1000))
; output: (5e-324 1e-7 1e+21 1e+22 1e+23 8.98846567431158e+307 2.9802322387695313e-8 795610898681579.3 34361380852531.313)
; output: (100.0 -5.0 1.5 +inf.0 #f #f #f #f)
; output: (5.5 5 #f -1/ff)
; output: ("2" "0.333333" "-0.5" "1000000000000000000000" "1" "1.000001")
; output: ("-0.00" "0.12" "'a \"b\"")
; value: (1e-12 -1e-200 1.0 1.0)
