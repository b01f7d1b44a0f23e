#lang r5rs
; files: shouted.scm
; value: hey
(load "shouted.scm")
(Shout)
