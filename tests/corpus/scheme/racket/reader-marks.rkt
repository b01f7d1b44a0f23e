#lang racket
(list '#ci(Ab |Cd|) 'Ab (1 2 . < . 3))
; value: ((ab Cd) Ab #t)
