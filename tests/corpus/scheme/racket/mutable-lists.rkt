#lang racket
(require compatibility/mlist)
(define table (mlist (mcons 'a 1) (mcons 'b 2)))
(mfor-each (lambda (entry) (display (mcar entry))) table)
(list (mlist? table) (mlist? (mcons 1 2)) (mcdr (massq 'b table)) (massq 'c table) (mcdr (mlist-ref table 0)))
; output: ab
; value: (#t #f 2 #f 1)
