;;; Output to strings.

(define (open-output-string [name #f]) (%make-port '%output-port 'output-port:string ""))
(define (open-output-nowhere [name #f]) (%make-port '%output-port 'output-port:nowhere #t))

(define (get-output-string port)
  (unless (and (output-port? port) (string-port? port)) (%reject 'get-output-string "a string output port" port))
  (substring (%port-text port) 0 (%port-position port)))

(define (call-with-output-string procedure)
  (let ((port (open-output-string)))
    ((%procedure 'call-with-output-string procedure) port)
    (get-output-string port)))

(define (with-output-to-string body)
  (call-with-output-string (lambda (port) (%with-output port (%procedure 'with-output-to-string body)))))

(define (call-with-port port procedure)
  (call-with-values (lambda () ((%procedure 'call-with-port procedure) (%port 'call-with-port port)))
                    (lambda results (close-port port) (apply values results))))

(define (display-lines items [port (current-output-port)] #:separator [separator "\n"])
  (%for-each (lambda (item) (display item port) (display separator port)) (%list 'display-lines items)))

(define (flush-output . port) (void))
(define (flush-output-port . port) (void))
(define (force-output . port) (void))
