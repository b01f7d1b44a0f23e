;;; Ports, and which of them are current.
;;;
;;; Primitives write to ports, and cannot call a parameter. So the parameters here are bound under numbers, which
;;; runtime/ports.hpp knows.

;; `text` is #f for the console, and #t for a port that keeps nothing.
(define (%make-port type name text) (%opaque-record type name '(text position closed?) text 0 #f))
(define (%port-text port) (%field port 0))
(define (%port-position port) (%field port 1))
(define (%move-port! port position) (%set-field! port 1 position))

;; Calls `read` on a port that holds just what is wanted of the console's input, as `%console-text` cuts it.
(define (%peek-console port wanted read)
  (read (%make-port '%input-port 'input-port:stdin (%console-text (%port-position port) wanted))))

;; The same, and the console moves past that text, even if it is faulty, or past an end of file.
(define (%read-console port wanted read)
  (let ((text (%console-text (%port-position port) wanted)))
    (%move-port! port (+ (%port-position port) (string-length text)))
    (let ((result (read (%make-port '%input-port 'input-port:stdin text))))
      (when (or (eof-object? result) (eq? wanted 'all)) (%move-port! port (+ (%port-position port) 1)))
      result)))

(define eof (%opaque-record '%eof 'eof '()))
(define (eof-object) eof)
(define (eof-object? value) (%instance? value '%eof))

(define (input-port? value) (%instance? value '%input-port))
(define (output-port? value) (%instance? value '%output-port))
(define (port? value) (or (input-port? value) (output-port? value)))
(define (textual-port? value) (port? value))
(define (string-port? port) (string? (%port-text (%port 'string-port? port))))

(define (%port who value) (if (port? value) value (%reject who "a port" value)))
(define (%input-port who value) (if (input-port? value) value (%reject who "an input port" value)))
(define (%output-port who value) (if (output-port? value) value (%reject who "an output port" value)))

(define (port-closed? port) (%field (%port 'port-closed? port) 2))
(define (input-port-open? port) (not (port-closed? (%input-port 'input-port-open? port))))
(define (output-port-open? port) (not (port-closed? (%output-port 'output-port-open? port))))
(define (close-port port) (%set-field! (%port 'close-port port) 2 #t))
(define (close-input-port port) (close-port (%input-port 'close-input-port port)))
(define (close-output-port port) (close-port (%output-port 'close-output-port port)))

(define %first-ports
  (%install-ports! (list (cons 0 (box (%make-port '%output-port 'output-port:stdout #f)))
                         (cons 1 (box (%make-port '%output-port 'output-port:stderr #f)))
                         (cons 2 (box (%make-port '%input-port 'input-port:stdin #f)))
                         (cons 3 (box 79)))))

;; Naming `%first-ports` has them installed.
(define (%port-cell key) %first-ports (%bound key #f))
(define (%with-port key port body) %first-ports (%with-binding key (box port) body))

;; It answers as a procedure from `make-parameter` does.
(define (%port-parameter who key check arguments)
  (cond ((null? arguments) (unbox (%port-cell key)))
        ((null? (cdr arguments)) (set-box! (%port-cell key) (check who (car arguments))))
        ((%instance? (car arguments) '%parameterize)
         (%with-port key (check who (cadr arguments)) (%field (car arguments) 0)))
        (else (%fail-on-arity who 0 1 (length arguments)))))

(define (%columns who value)
  (if (or (exact-positive-integer? value) (eq? value 'infinity))
      value
      (%reject who "an exact integer from 1 up, or 'infinity" value)))

(define (current-output-port . arguments) (%port-parameter 'current-output-port 0 %output-port arguments))
(define (current-error-port . arguments) (%port-parameter 'current-error-port 1 %output-port arguments))
(define (current-input-port . arguments) (%port-parameter 'current-input-port 2 %input-port arguments))
(define (pretty-print-columns . arguments) (%port-parameter 'pretty-print-columns 3 %columns arguments))

(define (%with-output port body) (%with-port 0 port body))
(define (%with-input port body) (%with-port 2 port body))
