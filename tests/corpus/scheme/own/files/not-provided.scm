; files: secretive.rkt
; error: unbound
; message: `secretive.rkt` defines it, but does not provide it
(require "secretive.rkt")
(list open secret)
