#lang racket
(define (show . values) (writeln values))
(show (for/list ([i (in-naturals 1)] [c "ab"]) (cons i c)) (for*/list ([i 3] [j i]) (list i j)))
(show (for/list ([i (in-range 10 0 -3)] #:unless (= i 4) [j (list i 'x)]) j) (for/vector ([x #(1 2)]) (- x)))
(show (for/sum ([i 5]) i) (for/and ([i '(1 2)]) i) (for/or ([i (in-naturals)]) (and (> (* i i) 50) i)) (for/first ([i '()]) 1))
(show (for/fold ([all '()]) ([i 9] #:break (= i 3)) (cons i all)))
(define-values (sum product) (for/fold ([s 0] [p 1]) ([i '(2 3 4)]) (values (+ s i) (* p i))))
(define counts (make-hash))
(for ([i 100]) (hash-update! counts (list (modulo (* i i) 23)) add1 0))
(hash-remove! counts '(0))
(show sum product (hash-count counts) (hash-ref counts '(2)) (hash-ref counts '(5) 'none) (for/sum ([(k v) counts]) v))
(define small (hash 'a 1 'b 2))
(show (equal? small (hash 'b 2 'a 1)) (hash-ref (hash-set small 'a 5) 'a) (hash-ref small 'a) (hash-remove small 'a))
(hash-ref small 'z)
; output: (((1 . #\a) (2 . #\b)) ((1 0) (2 0) (2 1)))
; output: ((10 x 7 x 1 x) #(-1 -2))
; output: (10 2 8 #f)
; output: ((2 1 0))
; output: (9 24 11 9 none 95)
; output: (#t 5 1 #hash((b . 2)))
; error: type
; message: hash-ref: no value found for key
; message:   key: 'z
