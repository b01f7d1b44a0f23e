#lang racket
; value: (#t #f #t #f #t #f)
(list ((vector/c 1 symbol?) #(1 a)) ((vector/c 1) #(1 a)) ((hash/c symbol? 1) (hash 'a 1)) ((hash/c symbol? 2) (hash 'a 1))
      ((-> any/c any) car) (none/c 1))
