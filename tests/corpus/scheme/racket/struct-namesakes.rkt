#lang racket
; files: struct-namesake-module.rkt
(require (prefix-in their: "struct-namesake-module.rkt"))
(struct node (value) #:transparent)
(struct leaf their:node ())
(define (whose value) (match value [(node _) 'ours] [(their:node _) 'theirs]))
(list (equal? (node 1) (their:node 1)) (map whose (list (node 1) (their:new-node 1) (leaf 1))))
; value: (#f (ours theirs theirs))
