;;; SLLGEN's read-eval-print loop. A stream of characters is an input port, and any other stream is a procedure
;;; that gives the next item, or the end of the file.

;; The tokens of the port, which is read a line at a time and only when the parser must see one more.
(define (%stream-tokens scan port lines)
  (define (read-on before)
    (let* ((line (read-line port))
           (ended? (eof-object? line))
           (text (if ended? before (string-append before line "\n")))
           (tokens (%map (lambda (token) (append (list-set token 2 (+ lines (caddr token))) (list text))) (scan text)))
           (end (last tokens)))
      (cond ((and (eq? (car end) '%unfinished) (not ended?)) (read-on text))
            ((or ended? (cadr end)) tokens)
            (else (append (drop-right tokens 1) (%stream-tokens scan port (- (caddr end) 1)))))))
  (list (lambda () (read-on ""))))

;; `take` is given tokens, and gives those that are left paired with a list of one item.
(define (%stream-over who scan take)
  (lambda (port)
    (let ((tokens (%stream-tokens scan (%input-port who port) 0)))
      (lambda ()
        (%check-finished #f (%next-token tokens))
        (if (eq? (caar tokens) 'end-marker)
            eof
            (let ((taken (take tokens)))
              (set! tokens (car taken))
              (cadr taken)))))))

(define (sllgen:make-stream-scanner specification grammar)
  (%stream-over 'sllgen:make-stream-scanner (%make-scanner specification grammar)
                (lambda (tokens) (list (cdr tokens) (take (car tokens) 3)))))

(define (sllgen:make-stream-parser specification grammar . constructors)
  (%make-parser 'sllgen:make-stream-parser specification grammar constructors
                (lambda (scan start)
                  (%stream-over 'sllgen:make-stream-parser scan
                                (lambda (tokens) (%parse-items #f (list start) tokens '()))))))

;; As in Racket, an error ends the loop.
(define (sllgen:make-rep-loop prompt evaluate parser)
  (%procedure 'sllgen:make-rep-loop evaluate)
  (%procedure 'sllgen:make-rep-loop parser)
  (lambda ()
    (let ((next (parser (current-input-port))))
      (let loop ()
        (display prompt)
        (let ((tree (next)))
          (or (eof-object? tree)
              (begin (write (evaluate tree))
                     (newline)
                     (loop))))))))
