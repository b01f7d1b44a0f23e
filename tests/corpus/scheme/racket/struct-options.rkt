#lang racket
(struct point (x y) #:transparent)
(struct point3 point (z) #:transparent)
(define-struct (solid point3) ([mass #:mutable]))
(println (list (struct-copy point (point3 1 2 3) [y 5]) (struct-copy point3 (point3 1 2 3) [x #:parent point 0])))
(println (list (make-solid 1 2 3 4) (equal? (solid 1 2 3 4) (solid 1 2 3 4)) (struct->vector (solid 1 2 3 4))))
(struct shape ())
(struct circle shape (radius) #:transparent)
(displayln (list (circle 1) (struct? (circle 1)) (struct? (shape)) (struct->vector (shape))))

(struct doubled (n) #:guard (lambda (n name) (displayln name) (* 2 n)) #:inspector #f)
(struct signed doubled (m) #:guard (lambda (n m name) (values (+ n 1) (- m))) #:transparent)
(println (list (signed 1 2) (struct-copy doubled (doubled 1))))
(struct tally (name [count #:auto]) #:auto-value 0 #:constructor-name start-tally #:transparent)
(struct label (text) #:extra-constructor-name make-label)
(list (start-tally 'a) (label-text (make-label 1)) (label? (label 2)))
; output: (list (point 1 5) (point3 0 2 3))
; output: (list (solid 1 2 3 ...) #f '#(struct:solid 1 2 3 ...))
; output: (#(struct:circle ... 1) #t #f #(struct:shape ...))
; output: signed
; output: doubled
; output: doubled
; output: (list (signed 4 -2) (doubled 4))
; value: (#(struct:tally a 0) 1 #t)
