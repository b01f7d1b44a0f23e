;;; The environments of `eval`. Their numbers are explained in evaluation.hpp.

(define (%environment number) (%opaque-record '%environment 'environment '(number) number))
(define (namespace? value) (%instance? value '%environment))
(define (%expect-namespace who value) (if (namespace? value) value (%reject who "a namespace" value)))

(define (interaction-environment . ignored) (%environment 0))
(define (nearest-repl/environment) (%environment 0))
(define user-initial-environment (%environment 0))
(define system-global-environment (%environment 0))
(define (namespace-anchor->namespace anchor) (%expect-namespace 'namespace-anchor->namespace anchor))

(define %namespaces-made 0)

(define (make-base-namespace)
  (set! %namespaces-made (+ %namespaces-made 1))
  (%environment %namespaces-made))

(define (make-base-empty-namespace) (make-base-namespace))
(define (scheme-report-environment version) (make-base-namespace))
(define (null-environment version) (make-base-namespace))
(define (environment . libraries) (make-base-namespace))

;; Every environment has all the built-ins already.
(define (namespace-require library . namespace)
  (unless (symbol? library)
    (%unsupported "`namespace-require` of a file" "Use `require` at the top level, and an anchor's namespace.")))

;; A parameter, as in extent.scm, whose value is in a register where `eval` can find it.
(define (current-namespace . arguments)
  (define other (and (pair? arguments) (%field (%expect-namespace 'current-namespace (last arguments)) 0)))
  (define (exchange)
    (let ((current (%environment-number)))
      (%set-environment-number! other)
      (set! other current)))
  (cond ((null? arguments) (%environment (%environment-number)))
        ((null? (cdr arguments)) (exchange))
        ((%instance? (car arguments) '%parameterize) (%while-exchanged exchange (%field (car arguments) 0)))
        (else (%fail-on-arity 'current-namespace 0 1 (length arguments)))))
