;;; Exceptions: Racket's types, the views that other Schemes have of them, and the procedures that raise them.
;;; Their layout is described in runtime/exception.hpp.

(define (exn? value) (%instance? value 'exn))
(define (exn:fail? value) (%instance? value '|exn fail|))
(define (exn:fail:user? value) (%instance? value '|exn fail user|))
(define (exn:fail:syntax? value) (%instance? value '|exn fail syntax|))
(define (exn:misc:match? value) (%instance? value '|exn fail match|))
(define (exn:fail:contract? value) (%instance? value '|exn fail contract|))
(define (exn:fail:contract:arity? value) (%instance? value '|exn fail contract arity|))
(define (exn:fail:contract:variable? value) (%instance? value '|exn fail contract variable|))
(define (exn:fail:contract:divide-by-zero? value) (%instance? value '|exn fail contract divide-by-zero|))

;; Nothing breaks in on a program, and it opens no files.
(define (exn:break? value) #f)
(define (exn:fail:filesystem? value) #f)
(define (file-error? value) #f)

(define (%expect-exception who value) (if (exn? value) value (%reject who "an exception" value)))

(define (exn-message exception)
  (if (%variant? (%expect-exception 'exn-message exception) 'division-by-zero)
      "/: division by zero"
      (%field exception 0)))

(define (%marks hint place) (%opaque-record '%marks 'continuation-mark-set '() hint place '()))
(define (current-continuation-marks) (%marks "" #f))

;; New ones, so that an exception made with them does not take over this one's hint and place.
(define (exn-continuation-marks exception)
  (%expect-exception 'exn-continuation-marks exception)
  (current-continuation-marks))

(define (%make-exception who type kind message marks)
  (%opaque-record type kind '(message continuation-marks) (%string who message) marks))

(define (exn message marks) (%make-exception 'exn 'exn 'user message marks))
(define (exn:fail message marks) (%make-exception 'exn:fail '|exn fail| 'user message marks))
(define (exn:fail:user message marks) (%make-exception 'exn:fail:user '|exn fail user| 'user message marks))
(define (exn:fail:contract message marks) (%make-exception 'exn:fail:contract '|exn fail contract| 'type message marks))
(define (make-exn message marks) (exn message marks))
(define (make-exn:fail message marks) (exn:fail message marks))
(define (make-exn:fail:user message marks) (exn:fail:user message marks))
(define (make-exn:fail:contract message marks) (exn:fail:contract message marks))

;; The message and the irritants, as R7RS and MIT Scheme keep them apart.
(define (%error-parts who exception)
  (let* ((marks (%field (%expect-exception who exception) 1))
         (given (if (%instance? marks '%marks) (%field marks 2) '())))
    (if (and (pair? given) (string? (car given))) given (list (exn-message exception)))))

(define (error? value) (exn? value))
(define (error-object? value) (exn? value))
(define (condition? value) (exn? value))
(define (error-object-message exception) (car (%error-parts 'error-object-message exception)))
(define (error-object-irritants exception) (cdr (%error-parts 'error-object-irritants exception)))
(define (error-message exception) (car (%error-parts 'error-message exception)))
(define (error-irritants exception) (cdr (%error-parts 'error-irritants exception)))
(define (condition-message exception) (car (%error-parts 'condition-message exception)))
(define (condition-irritants exception) (cdr (%error-parts 'condition-irritants exception)))

(define (condition/report-string exception)
  (let ((parts (%error-parts 'condition/report-string exception)))
    (apply string-append (car parts) (%map (lambda (irritant) (format " ~s" irritant)) (cdr parts)))))

(define (access-condition exception field)
  (case field
    ((message) (car (%error-parts 'access-condition exception)))
    ((irritants) (cdr (%error-parts 'access-condition exception)))
    (else (%unsupported (format "The field `~a` of a condition" field) "There are `message` and `irritants`."))))

;; Either the value at fault is given, or its position and then all the arguments.
(define (%argument-at-fault given others) (if (null? others) given (list-ref others given)))

(define (raise-argument-error who expected given . others)
  (%fail 'type (format "~a: contract violation\n  expected: ~a\n  given: ~v"
                       who expected (%argument-at-fault given others))))

(define (raise-result-error who expected given)
  (%fail 'type (format "~a: contract violation\n  expected: ~a\n  result: ~v" who expected given)))

(define (raise-type-error who expected given . others)
  (%fail 'type (format "~a: expected argument of type <~a>; given: ~v" who expected (%argument-at-fault given others))))

;; `details` are a text and a value, then the next text, and so on.
(define (%fail-with-details text layout details)
  (if (and (pair? details) (pair? (cdr details)))
      (%fail-with-details (string-append text (format layout (car details) (cadr details))) layout (cddr details))
      (%fail 'type text)))

(define (raise-arguments-error who message . details)
  (%fail-with-details (format "~a: ~a" who message) "\n  ~a: ~v" details))

(define (raise-mismatch-error who message value . details)
  (%fail-with-details (format "~a: ~a~v" who message value) "~a~v" details))

(define (raise-arity-error who expected . given)
  (%fail 'arity (format "~a: arity mismatch;\n ~a\n  expected: ~a\n  given: ~a"
                        who "the expected number of arguments does not match the given number"
                        expected (length given))))

(define (raise-syntax-error who message . forms) (%fail 'syntax (format "~a: ~a" (or who "?") message)))

(define (assert holds . reasons)
  (unless holds (apply error "Assertion failed" reasons)))
