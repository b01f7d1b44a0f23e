#lang racket
; error: not-in-language
; message: The `square` of `2htdp/image` is not supported
(require 2htdp/image)
(square 10 "solid" "red")
