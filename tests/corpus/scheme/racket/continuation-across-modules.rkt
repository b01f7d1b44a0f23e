#lang racket
; files: continuation-required.rkt
(require "continuation-required.rkt")
(displayln "main starts")
(resume 'later)
(displayln "main ends")
; output: at-first
; output: the module ends
; output: main starts
; output: later
; output: main ends
