;;; The environments of `eval`.

;; `eval` always works in the top level of the main file, so one token stands for every environment.
(define (interaction-environment . ignored) (%opaque-record '%environment 'environment '()))
(define (scheme-report-environment version) (interaction-environment))
(define (null-environment version) (interaction-environment))
(define (make-base-namespace) (interaction-environment))
(define (current-namespace . namespace) (if (null? namespace) (interaction-environment) (void)))
(define (namespace-anchor->namespace anchor) anchor)
(define user-initial-environment (interaction-environment))
(define system-global-environment (interaction-environment))
