#lang racket/base
(module a mzscheme (provide (all-defined-except hidden)) (define one 1) (define two 2) (define hidden 0))
(module b racket/base
  (#%require (submod ".." a))
  (#%provide (all-from-except (submod ".." a) two) (rename three drei) (prefix-all-defined-except b: three))
  (define three 3)
  (define four 4))
(#%require (all-except 'b one) (prefix-all-except a: 'a one) (rename 'a uno one) (only (lib "list.ss") first))
(define-values (one two hidden) (values 'mine 'mine 'mine))
(list uno a:two drei b:four one two hidden (first '(5)))
; value: (1 2 3 4 mine mine mine 5)
