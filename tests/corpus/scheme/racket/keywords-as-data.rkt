#lang racket
(println (list (keyword? '#:a) (symbol? '#:a) (keyword? 'a) (keyword->string '#:size) (keyword<? '#:a '#:b)))
(println (string->keyword "k"))
(displayln (case (string->keyword "b") [(#:a) 1] [(#:b) 2]))
(match (list '#:a 1) [(list '#:a n) `(#:got ,n)])
; output: '(#t #f #f "size" #t)
; output: '#:k
; output: 2
; value: (#:got 1)
