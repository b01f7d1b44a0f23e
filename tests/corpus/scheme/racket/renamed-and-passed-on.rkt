#lang racket
(module tools racket
  (require (only-in racket/base [define def]) (only-in racket/list [first head]) mzlib/pretty)
  (provide (all-from-out racket/base racket/list mzlib/pretty)))
(require 'tools)
(def items '((a "b") c))
(pretty-print (head items))
; output: (a "b")
