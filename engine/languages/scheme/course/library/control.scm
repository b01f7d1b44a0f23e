;;; Timing, tracing, `amb` and `call-with-values`.

(define (%time body)
  (let* ((start (current-milliseconds))
         (result (%keep-values (body)))
         (spent (- (current-milliseconds) start)))
    (printf "cpu time: ~a real time: ~a gc time: 0\n" spent spent)
    (%give-values result)))

(define (%trace-prefix mark depth)
  (if (< depth 10)
      (build-string (+ depth 1) (lambda (column) (if (even? column) mark #\space)))
      (format "~a ~a ~a ~a[~a] " mark mark mark mark depth)))

(define %traced-procedures '())

;; A traced call in progress is a pair of its depth and the size of its continuation. A call that finds the same
;; size is a tail call, and is shown at the same depth.
(define (%trace name procedure wrap)
  (define (tracer . %labelled)
    (let* ((size (call/cc %continuation-size))
           (caller (%bound %trace '(-1 . #f)))
           (tail-call (eqv? size (cdr caller)))
           (depth (if tail-call (car caller) (+ (car caller) 1))))
      (printf "~a(~a)\n" (%trace-prefix #\> depth) (string-join (cons (~a name) (%argument-texts %labelled))))
      (if tail-call
          (apply procedure %labelled)
          (let* ((call (cons depth #f))
                 (result (%keep-values
                          (%with-binding %trace call (lambda () (%enter-traced call procedure %labelled))))))
            (printf "~a~v\n" (%trace-prefix #\< depth) result)
            (%give-values result)))))
  (set! %traced-procedures (cons (cons (wrap tracer) (%procedure 'trace procedure)) %traced-procedures))
  (caar %traced-procedures))

(define (%enter-traced call procedure arguments)
  (let ((size (call/cc %continuation-size)))
    (set-cdr! call size)
    (apply procedure arguments)))

(define (%untrace procedure)
  (cond ((assq procedure %traced-procedures) => cdr)
        (else procedure)))

;; The choice points of `amb`, as `#lang sicp` has it.
(define %choice-points '())

(define (%amb . choices)
  ((call/cc
    (lambda (resume)
      (set! %choice-points (append (%map (lambda (choice) (cons resume choice)) choices) %choice-points))
      (when (null? %choice-points) (error "amb tree exhausted"))
      (let ((point (car %choice-points)))
        (set! %choice-points (cdr %choice-points))
        ((car point) (cdr point)))))))

(define (call-with-values producer consumer)
  (apply (%procedure 'call-with-values consumer) (%values->list ((%procedure 'call-with-values producer)))))
