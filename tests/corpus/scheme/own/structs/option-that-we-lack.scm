; error: not-in-language
; message: `#:property`
(struct f (run) #:property prop:procedure 0)
