;;; Input from strings and from the console.

;; #f for the console, which ports.scm turns into a string port for each reading.
(define (%input-text who port)
  (when (port-closed? (%input-port who port)) (%reject who "a port that is open" port))
  (%port-text port))

(define (open-input-string text [name #f])
  (%make-port '%input-port 'input-port:string (string-copy (%string 'open-input-string text))))

(define (call-with-input-string text procedure)
  ((%procedure 'call-with-input-string procedure) (open-input-string (%string 'call-with-input-string text))))

(define (with-input-from-string text body)
  (%with-input (open-input-string (%string 'with-input-from-string text)) (%procedure 'with-input-from-string body)))

(define (%peek who port skip)
  (let ((text (%input-text who port))
        (at (+ (%port-position port) skip)))
    (cond ((not text) (%peek-console port (+ skip 1) (lambda (port) (%peek who port skip))))
          ((< at (string-length text)) (string-ref text at))
          (else eof))))

(define (%advance! port count) (%move-port! port (+ (%port-position port) count)))

;; Always true: a run must not depend on when its input came.
(define (char-ready? [port (current-input-port)]) (%input-text 'char-ready? port) #t)
(define (peek-char [port (current-input-port)] [skip 0]) (%peek 'peek-char port (%count 'peek-char skip)))

(define (read-char [port (current-input-port)])
  (if (%input-text 'read-char port)
      (let ((next (%peek 'read-char port 0)))
        (when (char? next) (%advance! port 1))
        next)
      (%read-console port 1 read-char)))

(define (peek-string count skip [port (current-input-port)])
  (let* ((text (%input-text 'peek-string port))
         (start (+ (%port-position port) (%count 'peek-string skip))))
    (cond ((= (%count 'peek-string count) 0) "")
          ((not text) (%peek-console port (+ skip count) (lambda (port) (peek-string count skip port))))
          ((>= start (string-length text)) eof)
          (else (substring text start (min (+ start count) (string-length text)))))))

(define (read-string count [port (current-input-port)])
  (if (%input-text 'read-string port)
      (let ((part (peek-string (%count 'read-string count) 0 port)))
        (when (string? part) (%advance! port (string-length part)))
        part)
      (%read-console port (%count 'read-string count) (lambda (port) (read-string count port)))))

(define (%line-ends mode)
  (case mode
    ((linefeed) '("\n"))
    ((return) '("\r"))
    ((return-linefeed) '("\r\n"))
    ((any) '("\r\n" "\n" "\r"))
    ((any-one) '("\n" "\r"))
    (else (%reject 'read-line "one of 'linefeed, 'return, 'return-linefeed, 'any and 'any-one" mode))))

(define (read-line [port (current-input-port)] [mode 'linefeed])
  (let ((text (%input-text 'read-line port))
        (start (%port-position port))
        (ends (%line-ends mode)))
    (let next ((at start) (untried ends))
      (cond ((not text) (%read-console-line port mode))
            ((= at (string-length text)) (if (= at start) eof (read-string (- at start) port)))
            ((null? untried) (next (+ at 1) ends))
            ((%string-at? text (car untried) at)
             (%move-port! port (+ at (string-length (car untried))))
             (substring text start at))
            (else (next at (cdr untried)))))))

;; A line may end before the new line, at a return, so the console moves only as far as was read.
(define (%read-console-line port mode)
  (%peek-console port (if (memq mode '(return return-linefeed)) 'all 'line)
                 (lambda (text)
                   (let ((line (read-line text mode)))
                     (%advance! port (if (string? line) (%port-position text) 1))
                     line))))

(define (read [port (current-input-port)])
  (let ((text (%input-text 'read port)))
    (if text
        (let ((found (or (%read-datum text (%port-position port)) (cons eof (string-length text)))))
          (%move-port! port (cdr found))
          (car found))
        (%read-console port 'datum read))))

(define (exn:fail:read? value) (%variant? value 'syntax))
(define (read-error? value) (exn:fail:read? value))

(define (port->list [reader read] [port (current-input-port)])
  (%procedure 'port->list reader)
  (let next ((items '()))
    (let ((item (reader port)))
      (if (eof-object? item) (reverse items) (next (cons item items))))))

(define (in-port [reader read] [port (current-input-port)])
  (let ((item ((%procedure 'in-port reader) port)))
    (if (eof-object? item) empty-stream (stream-cons item (in-port reader port)))))

(define (in-lines [port (current-input-port)] [mode 'any])
  (%input-text 'in-lines port)
  (in-port (lambda (port) (read-line port mode)) port))

(define (port->lines [port (current-input-port)])
  (%input-text 'port->lines port)
  (port->list (lambda (port) (read-line port 'any)) port))

(define (port->string [port (current-input-port)])
  (let ((text (%input-text 'port->string port)))
    (if text
        (let ((rest (read-string (string-length text) port))) (if (string? rest) rest ""))
        (%read-console port 'all port->string))))

(define (copy-port from to) (display (port->string (%input-port 'copy-port from)) (%output-port 'copy-port to)))
