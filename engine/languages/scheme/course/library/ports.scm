;;; Ports.

(define (%no-input who)
  (%unsupported (format "Interactive input (`~a`)" who)
                "Put the input in the program, and call your evaluator on it directly."))

(define (read . port) (%no-input 'read))
(define (read-line . port) (%no-input 'read-line))
(define (read-char . port) (%no-input 'read-char))
(define (peek-char . port) (%no-input 'peek-char))
(define (eof-object? value) #f)

(define %output-port (%opaque-record '%output-port 'output-port '()))
(define (current-output-port) %output-port)
(define (current-error-port) %output-port)
(define (flush-output . port) (void))
