#lang racket
(provide (struct-out node))
(struct node (value) #:transparent #:extra-constructor-name new-node)
