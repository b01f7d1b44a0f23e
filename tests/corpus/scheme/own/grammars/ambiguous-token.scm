;; Each letter matches in two ways, which must not double the work.
; value: ((word "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa" 1))
((sllgen:make-string-scanner '((word ((arbno (or letter any))) string)) '()) (make-string 50 #\a))
