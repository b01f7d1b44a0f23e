#lang racket
(struct leaf (size) #:transparent)
(define (show value) (printf "~v  ~s  ~a\n" value value value))
(for-each show
          (list (hash) (hash 2 "b" 1 '(x y)) (hasheq 'a ''b) (hasheqv 1 2) (make-hash '((a 1))) (hash 'a (leaf 1))
                (list (hash 1 (set "s"))) (set) (set 2 1) (seteq 'a) (mutable-set '(1)) (set (set))))
(define loop (make-hash))
(hash-set! loop 'self loop)
(writeln loop)
(pretty-print (for/hash ([i 4]) (values i (make-string 20 #\a))))
(writeln (list #hash((a . 1) (b . (2))) (hash-ref '#hasheq((a . b)) 'a) `#hash((a . ,(+ 1 2))) (equal? #hash() (hash))))
; output: '#hash()  #hash()  #hash()
; output: '#hash((1 . (x y)) (2 . "b"))  #hash((1 . (x y)) (2 . "b"))  #hash((1 . (x y)) (2 . b))
; output: '#hasheq((a . 'b))  #hasheq((a . (quote b)))  #hasheq((a . (quote b)))
; output: '#hasheqv((1 . 2))  #hasheqv((1 . 2))  #hasheqv((1 . 2))
; output: '#hash((a . (1)))  #hash((a . (1)))  #hash((a . (1)))
; output: (hash 'a (leaf 1))  #hash((a . #(struct:leaf 1)))  #hash((a . #(struct:leaf 1)))
; output: (list (hash 1 (set "s")))  (#hash((1 . #<set: "s">)))  (#hash((1 . #<set: s>)))
; output: (set)  #<set:>  #<set:>
; output: (set 1 2)  #<set: 1 2>  #<set: 1 2>
; output: (seteq 'a)  #<seteq: a>  #<seteq: a>
; output: (mutable-set '(1))  #<mutable-set: (1)>  #<mutable-set: (1)>
; output: (set (set))  #<set: #<set:>>  #<set: #<set:>>
; output: #0=#hash((self . #0#))
; output: '#hash((0 . "aaaaaaaaaaaaaaaaaaaa")
; output:        (1 . "aaaaaaaaaaaaaaaaaaaa")
; output:        (2 . "aaaaaaaaaaaaaaaaaaaa")
; output:        (3 . "aaaaaaaaaaaaaaaaaaaa"))
; output: (#hash((a . 1) (b . (2))) b #hash((a . 3)) #t)
