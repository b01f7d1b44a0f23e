#lang racket
(provide atom?)
(define (atom? x) (and (not (pair? x)) (not (null? x))))
