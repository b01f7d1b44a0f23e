; An immutable table is listed by its keys, and a mutable one in the order of insertion. Both print sorted.
; output: (#hash((1 . b) (2 . c) (3 . a)) (3 2 4) #hash((2 . c) (3 . z) (4 . d)))
; output: (c a b)
(define changing (make-hash '((3 . a) (1 . b) (2 . c))))
(hash-remove! changing 1)
(hash-set*! changing 4 'd 3 'z)
(writeln (list (hash 3 'a 1 'b 2 'c) (hash-keys changing) changing))
(define key (list 1))
(writeln (hash-values (hasheq key 'x (list 2) 'b key 'a (list 3) 'c)))
