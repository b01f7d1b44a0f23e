; files: secretive.rkt
; value: 1
(#%require "../chapter-1/secretive.rkt")
open
