#lang plai
(define-type Tree [leaf] [node (label (or/c symbol? 0)) (kids (listof Tree?))])
(define-type Job #:immutable [job (run (number? . -> . number?))])
(define (size tree)
  (type-case Tree tree
    [leaf () 1]
    [node (label kids) (define below (map size kids)) (apply + 1 below)]))
(define t (node 'a (list (leaf) (make-node 0 '()))))
(set-node-label! t 'b)
(define (refused? thunk) (with-handlers ([exn:fail? (λ (e) #t)]) (thunk) #f))
(println t)
(displayln t)
(displayln (map refused? (list (λ () (node 1 '())) (λ () (set-node-kids! t 1)) (λ () (node-kids (leaf))) (λ () (job 1)))))
(displayln (with-handlers ([exn:fail? exn-message]) (size 5)))
(list (size t) (Tree? t) (node? t) (leaf? t) (Job? t) ((job-run (job add1)) 1) (equal? (leaf) (leaf))
      (match t [(leaf) 'none] [(node label _) label]) (type-case Tree t [leaf () 1] [else 2]))
; output: (node 'b (list (leaf) (node 0 '())))
; output: #(struct:node b (#(struct:leaf) #(struct:node 0 ())))
; output: (#t #t #t #t)
; output: type-case: expected a value from type Tree, got: 5
; value: (3 #t #t #f #f 2 #t b 2)
