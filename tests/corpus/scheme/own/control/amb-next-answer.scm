#lang sicp
; output: (in 1)(in 2)(in 3)
; error: user
; message: amb tree exhausted
; line: 9
(display (dynamic-wind (lambda () (display "(in ")) (lambda () (amb 1 2 3)) list))
(begin (display ")") (amb))
(begin (display ")") (amb))
(begin (display ")") (amb))
