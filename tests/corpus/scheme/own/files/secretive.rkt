#lang racket
(provide open)
(define open 1)
(define secret 2)
