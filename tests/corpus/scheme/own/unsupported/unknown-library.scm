#lang racket
; error: not-in-language
; message: `2htdp/image`, which is not supported
(require 2htdp/image)
(circle 5 "solid" "red")
