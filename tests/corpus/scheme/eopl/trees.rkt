#lang eopl
; checks: 3 passed, 0 failed
;; Datatypes that refer to each other, tested with rackunit.
(require rackunit)
(define-datatype tree tree? (node (label (maybe symbol?)) (children forest?)))
(define-datatype forest forest? (bare) (grove (first tree?) (others forest?)))
(define (labels t) (cases tree t (node (label children) (append (if label (list label) '()) (forest-labels children)))))
(define (forest-labels f)
  (cases forest f (bare () '()) (grove (first others) (append (labels first) (forest-labels others)))))
(define (leaf label) (node label (bare)))
(define sample (node 'root (grove (node #f (grove (leaf 'a) (bare))) (grove (leaf 'b) (bare)))))
(check-equal? (labels sample) '(root a b))
(check-equal? (leaf 'a) (leaf 'a))
(check-false (tree? (bare)))
(labels (bare))
; error: type
; message: cases: not a tree: #(struct:bare)
