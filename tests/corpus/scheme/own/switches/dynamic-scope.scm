; options: scope=dynamic
; value: ((11 12) 3 6 -1)
(define (shift x) (+ x offset))
(define (shift-all offset items) (map shift items))
(define (combine) (max 1 2))
(define (with max) (combine))
(list (shift-all 10 '(1 2)) (do ((i 0 (+ i 1))) ((= i 3) i)) (case 2 ((2) (let loop ((n 3)) (if (= n 0) 0 (+ n (loop (- n 1))))))) (with -))
