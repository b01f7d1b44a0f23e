; value: ((-4 1) (-3 -1) (4 1) -4 -1 #t "z" 35 #t)
(define (both procedure . operands) (call-with-values (lambda () (apply procedure operands)) list))
(list (both floor/ -7 2) (both truncate/ -7 2) (both exact-integer-sqrt 17) (floor-quotient 7 -2) (floor-remainder 7 -2)
      (exact-rational? 1/2) (number->string 35 36) (string->number "z" 36) (<= (current-time) (real-time-clock)))
