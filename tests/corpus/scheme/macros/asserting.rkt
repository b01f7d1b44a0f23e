#lang racket
(provide insist (rename-out [quietly silently]))
(define (complain form) (list 'failed form))
(define-syntax-rule (quietly e) (begin e 'done))
(define-syntax insist (syntax-rules (that) [(_ that e) (or e (complain 'e))]))
