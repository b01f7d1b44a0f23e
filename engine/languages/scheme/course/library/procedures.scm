;;; Procedures that make procedures, or ask about them.
;;;
;;; In the library, a rest parameter called %labelled takes any keyword arguments too. They come last in it, each
;;; as a label and a value, and `apply` passes them on as keyword arguments. So a label stays in its list: as
;;; the argument of a call it would be taken for a keyword.

(define (%positional-arguments arguments)
  (if (or (null? arguments) (%label? (car arguments)))
      '()
      (cons (car arguments) (%positional-arguments (cdr arguments)))))
(define (%keywords-of labelled)
  (if (null? labelled) '() (cons (%label->keyword (car labelled)) (%keywords-of (cddr labelled)))))

(define (%argument-texts arguments)
  (cond ((null? arguments) '())
        ((%label? (car arguments)) (cons (~a (%label->keyword (car arguments))) (%argument-texts (cdr arguments))))
        (else (cons (~v (car arguments)) (%argument-texts (cdr arguments))))))

;; Acts as `procedure` does, under another name, and claims the signature that `describe` gives.
(define (%wrapper name describe procedure)
  (lambda %wrapped
    (if (and (pair? %wrapped) (eq? (car %wrapped) (%inquiry)))
        (cons name describe)
        (apply procedure %wrapped))))

;; (((least . most) …) required-keywords allowed-keywords), with #f where there is no limit.
(define (%takes who procedure) (or (%signature (%procedure who procedure)) ((cdr (procedure (%inquiry))))))
(define (%takes-count? counts count)
  (%any (lambda (range) (<= (car range) count (or (cdr range) count))) counts))
(define (%wrapper-like model name procedure) (%wrapper name (lambda () (%takes name model)) procedure))

(define (object-name value)
  (cond ((%struct-type-of value) (%variant value))
        ((not (procedure? value)) #f)
        ((%signature value) (%procedure-name value))
        (else (car (value (%inquiry))))))

(define (procedure-rename procedure name)
  (unless (symbol? name) (%reject 'procedure-rename "a symbol" name))
  (%wrapper-like (%procedure 'procedure-rename procedure) name procedure))

(define (arity-at-least value)
  (%record 'arity-at-least 'arity-at-least '(value) (%count 'arity-at-least value)))
(define (arity-at-least? value) (%instance? value 'arity-at-least))
(define (arity-at-least-value arity) (%struct-field arity 'arity-at-least 'arity-at-least-value 0))

(define (procedure-arity procedure)
  (let* ((counts (car (%takes 'procedure-arity procedure)))
         (top (apply max 0 (%map (lambda (range) (or (cdr range) (car range))) counts))))
    (let next ((count top) (open? (%takes-count? counts (+ top 1))) (found '()))
      (let ((taken? (%takes-count? counts count)))
        (cond ((and open? taken?) (next (- count 1) #t found))
              (open? (next count #f (list (arity-at-least (+ count 1)))))
              ((>= count 0) (next (- count 1) #f (if taken? (cons count found) found)))
              ((= (length found) 1) (car found))
              (else found))))))

(define (procedure-arity-includes? procedure count [with-keywords? #f])
  (let ((takes (%takes 'procedure-arity-includes? procedure)))
    (and (%takes-count? (car takes) (%count 'procedure-arity-includes? count))
         (or (null? (cadr takes)) (and with-keywords? #t)))))

(define (keyword<? first . others) (apply string<? (%map keyword->string (cons first others))))

(define (procedure-keywords procedure)
  (let ((takes (%takes 'procedure-keywords procedure)))
    (values (sort (cadr takes) keyword<?) (and (caddr takes) (sort (caddr takes) keyword<?)))))

(define #!default ((lambda (#!optional left-out) left-out)))

(define (const value) (lambda %labelled value))

(define (negate test)
  (%wrapper-like (%procedure 'negate test) 'composed (lambda %labelled (not (apply test %labelled)))))

(define (compose . procedures)
  (let ((whole (foldr (lambda (outer inner)
                        (%procedure 'compose outer)
                        (if (eq? inner values)
                            outer
                            (lambda %labelled (apply outer (%values->list (apply inner %labelled))))))
                      values
                      procedures)))
    (if (> (length procedures) 1) (%wrapper-like (last procedures) 'composed whole) whole)))

(define (compose1 . procedures) (apply compose procedures))

(define (conjoin . tests)
  (define (conjoined . %labelled) (%every (lambda (test) (apply test %labelled)) tests))
  (%for-each (lambda (test) (%procedure 'conjoin test)) tests)
  conjoined)

(define (disjoin . tests)
  (define (disjoined . %labelled) (%any (lambda (test) (apply test %labelled)) tests))
  (%for-each (lambda (test) (%procedure 'disjoin test)) tests)
  disjoined)

(define (curry procedure . %labelled) (%curry 'curry procedure %labelled))
(define (curryr procedure . %labelled) (%curry 'curryr procedure %labelled))

;; The first group of arguments leads to the call only if no more could follow, and a later one as soon as
;; there are enough. Those that the procedure could never take lead to it at once, so that it says why.
(define (%curry who procedure arguments)
  (let* ((takes (%takes who procedure))
         (counts (car takes))
         (allowed (caddr takes))
         (most (and (%every cdr counts) (apply max 0 (%map cdr counts))))
         (name (string->symbol (~a "curried:" (or (object-name procedure) 'procedure)))))
    (define (among? some all) (%every (lambda (one) (memq one all)) some))
    (define (waiting first? held labelled)
      (%wrapper name
                (lambda ()
                  (list (list (cons 0 (and most (- most (length held)))))
                        '()
                        (and allowed (remove* (%keywords-of labelled) allowed))))
                (lambda %labelled (given first? held labelled %labelled))))
    (define (given first? held labelled arguments)
      (let* ((more (%positional-arguments arguments))
             (held (if (eq? who 'curry) (append held more) (append more held)))
             (labelled (append labelled (list-tail arguments (length more))))
             (keywords (%keywords-of labelled))
             (count (length held)))
        (if (or (and most (> count most))
                (and allowed (not (among? keywords allowed)))
                (if first?
                    (and (eqv? count most) allowed (among? allowed keywords))
                    (and (%takes-count? counts count) (among? (cadr takes) keywords))))
            (apply procedure (append held labelled))
            (waiting #f held labelled))))
    (if (null? arguments) (waiting #t '() '()) (given #t '() '() arguments))))

;; The first `count` of several values, and then a list of the others.
(define (%gather-rest items count)
  (when (< (length items) count)
    (%fail 'arity (format "This gives too few values: ~a for ~a names." (length items) count)))
  (append (take items count) (list (list-tail items count))))
