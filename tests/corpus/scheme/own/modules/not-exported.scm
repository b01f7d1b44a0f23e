; error: unbound
; message: `(shy)` defines it, but does not provide it
(define-library (shy) (export) (begin (define secret 1)))
(import (shy))
secret
