#lang racket
; error: syntax
; message: cannot require the one that requires it
(module a racket (require (submod "..")))
(require 'a)
