#lang racket
;; Runs the course Scheme corpus in Racket, and compares Racket's answers with those recorded in each file.
;;   racket tests/oracle/racket.rkt [--record] [FILE ...]
;; With --record it rewrites them.
(require racket/runtime-path)

(define-runtime-path corpus "../corpus/scheme")
(define folders '("little-schemer" "sicp" "eopl" "racket" "macros" "plai"))
(define recorded #px"(?m:^; (value|output|error|message):.*\n)")

;; Debian has no `#lang sicp`, which is R5RS and a few more names.
(define sicp
  '(module sicp racket/base
     (require (except-in r5rs #%module-begin) (only-in racket/function identity))
     (provide (all-from-out r5rs) (all-defined-out) #%module-begin error random identity)
     (define-syntax-rule (cons-stream first rest) (cons first (delay rest)))
     (define-values (true false nil the-empty-stream stream-null?) (values #t #f '() '() null?))
     (define-values (inc dec runtime) (values add1 sub1 current-inexact-milliseconds))))

(define (read-forms text) (port->list read (open-input-string text)))

(define (run-as-sicp text)
  (namespace-require 'racket/base)
  (eval sicp)
  (eval `(module program 'sicp ,@(read-forms (string-trim text "#lang sicp" #:right? #f))))
  (parameterize ([print-mpair-curly-braces #f]) (dynamic-require ''program #f)))

;; As in MIT Scheme, a file that is loaded finds other files beside itself.
(define (run-at-top-level text)
  (namespace-require 'racket)
  (namespace-set-variable-value! 'load load/cd #t)
  (for ([form (read-forms text)]) ((current-print) (call-with-continuation-prompt (λ () (eval form))))))

(define (run-module path)
  (dynamic-require path #f)
  (for ([name '(test main)])
    (when (module-declared? `(submod ,path ,name) #t) (dynamic-require `(submod ,path ,name) #f))))

;; A program's own `error` must have the same message here. For any other fault only its kind is compared.
(define (fault-lines fault)
  (define message (exn-message fault))
  (cons (cond [(regexp-match? #rx"^match(-let)?:" message) "error: no-clause"]
              [(regexp-match? #rx"^cases:|bad value for|^hash-ref" message) "error: type"]
              [else "error: user"])
        (for/list ([line (string-split message "\n")]) (~a "message: " line))))

(define (answers path)
  (define text (file->string path))
  (define output (open-output-string))
  (define value #f)
  (define faults
    (parameterize ([current-namespace (make-base-empty-namespace)]
                   [current-output-port output]
                   ;; PLAI reports a failed test on the error port, and we print it in its turn.
                   [current-error-port (if (string-prefix? text "#lang plai") output (current-error-port))]
                   [current-directory (path-only path)]
                   [current-print (λ (result) (unless (void? result) (set! value (~s result))))])
      (with-handlers ([exn:fail? fault-lines])
        (cond [(string-prefix? text "#lang sicp") (run-as-sicp text)]
              [(regexp-match? #px"(?m:^(#lang|\\(module) )" text) (run-module path)]
              [else (run-at-top-level text)])
        '())))
  (define lines (string-split (string-trim (get-output-string output) "\n" #:left? #f) "\n" #:trim? #f))
  (string-append* (for/list ([line (append (map (curry ~a "output: ") lines)
                                           (if (and value (null? faults)) (list (~a "value: " value)) '())
                                           faults)])
                    (~a "; " (string-trim line #:left? #f) "\n"))))

;; A file that another names in its `files` is a part, not a program.
(define (programs)
  (define all (for*/list ([folder folders] [path (in-directory (build-path corpus folder))] #:when (file-exists? path))
                (simplify-path path)))
  (define parts (for*/list ([path all]
                            [names (regexp-match* #px"(?m:^; files: (.*)$)" (file->string path) #:match-select cadr)]
                            [name (string-split names)])
                  (simplify-path (build-path (path-only path) name))))
  (remove* parts all))

(define (agrees? path record?)
  (define text (file->string path))
  (define now (answers path))
  (cond [(equal? now (string-append* (regexp-match* recorded text))) #t]
        [record? (display-to-file (~a (regexp-replace* recorded text "") now) path #:exists 'truncate) #t]
        [else (eprintf "~a: Racket answers\n~a" path now) #f]))

(module+ main
  (define record? #f)
  (define named (command-line #:once-each ["--record" "Rewrite the recorded answers" (set! record? #t)] #:args files files))
  (define paths (if (null? named) (programs) (map path->complete-path named)))
  (define agreed (count (λ (path) (agrees? path record?)) paths))
  (printf "~a of ~a programs have Racket's answers\n" agreed (length paths))
  (exit (if (= agreed (length paths)) 0 1)))
