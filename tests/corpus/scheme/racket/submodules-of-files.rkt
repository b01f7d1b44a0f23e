#lang racket
; files: module-parts.rkt
(module first racket
  (require (submod "module-parts.rkt" sizes) (submod (file "module-parts.rkt") sizes deeper))
  (provide both)
  (displayln "only the submodules have run")
  (define both (list small tiny)))
(module second racket (require (submod ".." first)) (provide (rename-out [both pair])))
(require (submod "." second) (submod "module-parts.rkt" extras) (for-syntax racket/base) (only-meta-in 0 'first))
(module+ tools (provide twice) (define (twice x) (list x x)))
(module+ main (require (submod ".." tools)) (list pair both private shown (twice 1)))
; output: only the submodules have run
; output: the parts run
; value: ((1 0) (1 0) private (private) (1 1))
