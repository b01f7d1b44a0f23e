;;; Constants, argument checks and small procedures.
;;;
;;; In every file of the library a definition starts in the first column, which is how the engine finds it.
;;; Procedures are defined before anything else, so only they may be used by the other definitions.
;;; A name that starts with % is private. A procedure named like a primitive takes over where the primitive
;;; would refuse the number of arguments.

(define true #t)
(define false #f)
(define nil '())
(define null '())
(define empty '())
(define pi 3.141592653589793)

;; Each gives its value, or an error that names the procedure which the user called.
(define (%procedure who value) (if (procedure? value) value (%reject who "a procedure" value)))
(define (%list who value) (if (list? value) value (%reject who "a list" value)))
(define (%number who value) (if (number? value) value (%reject who "a number" value)))
(define (%string who value) (if (string? value) value (%reject who "a string" value)))
(define (%vector who value) (if (vector? value) value (%reject who "a vector" value)))
(define (%count who value) (if (natural? value) value (%reject who "an exact integer from 0 up" value)))

(define (%unsupported what hint)
  (%fail 'not-in-language (string-append what " is not supported.") hint))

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
(define (collect-garbage . request) (void))
(define (print-struct . setting) (if (null? setting) #t (void)))

;; `eval` always works in the top level of the main file, so one token stands for every environment.
(define (interaction-environment . ignored) (%opaque-record '%environment 'environment '()))
(define (scheme-report-environment version) (interaction-environment))
(define (null-environment version) (interaction-environment))
(define (make-base-namespace) (interaction-environment))
(define (current-namespace . namespace) (if (null? namespace) (interaction-environment) (void)))
(define (namespace-anchor->namespace anchor) anchor)
(define user-initial-environment (interaction-environment))
(define system-global-environment (interaction-environment))

(define (boolean=? a b)
  (cond ((not (boolean? a)) (%reject 'boolean=? "a boolean" a))
        ((not (boolean? b)) (%reject 'boolean=? "a boolean" b))
        (else (eq? a b))))

(define (xor a b) (if a (and (not b) a) b))
(define (const value) (lambda ignored value))
(define (negate test) (lambda arguments (not (apply test arguments))))

(define (compose . procedures)
  (foldr (lambda (outer inner)
           (%procedure 'compose outer)
           (if (eq? inner values)
               outer
               (lambda arguments (apply outer (%values->list (apply inner arguments))))))
         values
         procedures))

(define (compose1 . procedures) (apply compose procedures))

;; A procedure cannot be asked for its arity, so the second group of arguments is taken to be the last.
(define (curry procedure . early)
  (if (null? early)
      (lambda first (lambda late (apply procedure (append first late))))
      (lambda late (apply procedure (append early late)))))

(define (curryr procedure . late) (lambda early (apply procedure (append early late))))

(define (call-with-values producer consumer)
  (apply (%procedure 'call-with-values consumer) (%values->list ((%procedure 'call-with-values producer)))))

(define %symbols-made 0)
(define (gensym [prefix "g"])
  (set! %symbols-made (+ %symbols-made 1))
  (string->symbol (~a prefix (+ 1000 %symbols-made))))
(define (generate-uninterned-symbol) (gensym))

(define (cube x) (* (%number 'cube x) x x))
(define (sgn x) (cond ((zero? (%number 'sgn x)) x) ((exact? x) (if (< x 0) -1 1)) (else (if (< x 0) -1.0 1.0))))
(define (nan? x) (not (= (%number 'nan? x) x)))
(define (infinite? x) (= (abs (%number 'infinite? x)) +inf.0))
(define (real-part x) (%number 'real-part x))
(define (imag-part x) (%number 'imag-part x) 0)
(define (sinh x) (/ (- (exp (%number 'sinh x)) (exp (- x))) 2))
(define (cosh x) (/ (+ (exp (%number 'cosh x)) (exp (- x))) 2))
(define (tanh x) (if (> (abs (%number 'tanh x)) 20) (* 1.0 (sgn x)) (/ (sinh x) (cosh x))))
(define (degrees->radians x) (* (%number 'degrees->radians x) (/ pi 180)))
(define (radians->degrees x) (* (%number 'radians->degrees x) (/ 180 pi)))
(define (quotient/remainder a b) (values (quotient a b) (remainder a b)))
(define (arithmetic-shift n bits) (floor (* (%number 'arithmetic-shift n) (expt 2 bits))))
(define (bitwise-not n) (- -1 (%number 'bitwise-not n)))

;; The simplest fraction in an interval is found one term of its continued fraction at a time.
(define (rationalize x tolerance)
  (define (simplest low high)
    (let ((whole (floor low)))
      (cond ((= whole low) whole)
            ((< whole (floor high)) (+ whole 1))
            (else (+ whole (/ (simplest (/ (- high whole)) (/ (- low whole)))))))))
  (let* ((middle (exact (%number 'rationalize x)))
         (margin (abs (exact (%number 'rationalize tolerance))))
         (low (- middle margin))
         (high (+ middle margin))
         (best (cond ((> low 0) (simplest low high))
                     ((< high 0) (- (simplest (- high) (- low))))
                     (else 0))))
    (if (and (exact? x) (exact? tolerance)) best (inexact best))))

;; EOPL's ways to make predicates.
(define (always? value) #t)
(define (any/c value) #t)
(define (maybe test) (lambda (value) (or (not value) (test value))))

;; With several predicates, they take turns.
(define (list-of test . others)
  (let ((all (cons test others)))
    (lambda (value)
      (and (list? value)
           (let next ((items value) (tests all))
             (cond ((null? items) #t)
                   ((null? tests) (next items all))
                   (else (and ((car tests) (car items)) (next (cdr items) (cdr tests))))))))))

(define (listof test) (list-of test))

;; Racket's flat contracts, which serve as the predicates of a datatype's fields. A plain value stands for itself.
(define (%satisfies? contract value) (if (procedure? contract) (contract value) (equal? contract value)))
(define (or/c . contracts) (lambda (value) (%any (lambda (one) (%satisfies? one value)) contracts)))
(define (and/c . contracts) (lambda (value) (%every (lambda (one) (%satisfies? one value)) contracts)))
(define (not/c contract) (lambda (value) (not (%satisfies? contract value))))
(define (list/c . contracts) (foldr cons/c null? contracts))
(define (vectorof test) (lambda (value) (and (vector? value) (%every test (vector->list value)))))

(define (cons/c head tail)
  (lambda (value) (and (pair? value) (%satisfies? head (car value)) (%satisfies? tail (cdr value)))))
