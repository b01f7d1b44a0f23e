; Keeps a tree of 2^n leaves alive while it makes mirror images of it.
(define grow (lambda (depth) (if (= depth 0) '() (cons (grow (- depth 1)) (grow (- depth 1))))))
(define mirror (lambda (tree) (if (null? tree) tree (cons (mirror (cdr tree)) (mirror (car tree))))))
(define leaves (lambda (tree) (if (null? tree) 1 (+ (leaves (car tree)) (leaves (cdr tree))))))
(define churn (lambda (tree times) (if (= times 0) (leaves tree) (+ (leaves (mirror tree)) (churn tree (- times 1))))))
(define main (lambda (n) (churn (grow n) 2)))
