; files: circle-part.rkt
; error: syntax
; message: needs itself
(require "circle-part.rkt")
