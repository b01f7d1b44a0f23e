;;; SLLGEN's LL(1) parsers.
;;;
;;; An item is a string for a word of the grammar, a symbol for a class of tokens, or a nonterminal. Each
;;; `arbno` and `separated-list` becomes nonterminals of its own. An alternative is a list of its description,
;;; its items, and a procedure from the values that its items give to the values that it gives.

(define (%nonterminal name) (vector name '() #f '() '() '()))
(define (%name-of nonterminal) (vector-ref nonterminal 0))
(define (%alternatives-of nonterminal) (vector-ref nonterminal 1))
(define %can-be-empty 2)
(define %first-set 3)
(define %follow-set 4)
(define %choices 5)

(define (%add-alternative! nonterminal description items action)
  (vector-set! nonterminal 1 (append (%alternatives-of nonterminal) (list (list description items action)))))

(define (%grammar-fault hint pattern . arguments)
  (%fail 'user (string-append "parser-generation: " (apply format pattern arguments)) hint))

;; Sets hold symbols, which are quick to compare. A word's symbol has quotes, to differ from any class.
(define (%word-key word) (string->symbol (string-append "\"" word "\"")))
(define (%key-of item) (if (string? item) (%word-key item) item))
(define (%token-key token) (if (eq? (car token) 'literal-string) (%word-key (cadr token)) (car token)))

;; How many values the items, as the grammar writes them, give.
(define (%field-count items)
  (define (count item)
    (match item
      ((or (list 'separated-list parts ... _) (cons _ parts)) (%field-count parts))
      (_ (if (string? item) 0 1))))
  (apply + (%map count items)))

;; Puts the values in front of the lists, dealing them out in turn so that the first goes to the first list.
(define (%deal-onto values lists)
  (if (null? lists)
      '()
      (%fold (lambda (value lists) (cons (cons value (last lists)) (drop-right lists 1))) lists (reverse values))))

;; Every nonterminal, the start first. `constructors` holds names, each before a procedure that fetches it.
(define (%read-grammar grammar constructors)
  (define named
    (%map (lambda (name) (cons name (%nonterminal name))) (remove-duplicates (%map car grammar))))
  (define added '())
  (define (repetition source parts)
    (let ((made (%nonterminal source)) (size (%field-count parts)))
      (set! added (cons made added))
      (%add-alternative! made "its end" '() (lambda (none) (make-list size '())))
      made))
  ;; As in Racket, a separator that is not a word has a value, which is dealt out with the others.
  (define (repeat! nonterminal parts later)
    (let ((size (%field-count parts)))
      (%add-alternative! nonterminal "one more round" (append (%map read-item parts) (list later))
                         (lambda (found) (%deal-onto (take found size) (list-tail found size))))
      nonterminal))
  (define (read-item item)
    (match item
      ((? string?) item)
      ((? symbol?) (cond ((assq item named) => cdr) (else item)))
      ((list 'arbno parts ...) (let ((loop (repetition item parts))) (repeat! loop parts loop)))
      ((list 'separated-list parts ... (and separator (or (? string?) (? symbol?))))
       (let ((later (repetition item parts)))
         (repeat! (repetition item parts) parts (repeat! later (cons separator parts) later))))
      (_ (%grammar-fault "" "~s is not a string, a name, an arbno or a separated-list" item))))
  (define (constructor type name)
    (let ((fetch (memq name constructors)))
      (lambda (fields) (list (if fetch (apply ((cadr fetch)) fields) (apply %record type name '() fields))))))
  (%for-each (lambda (production)
               (%add-alternative! (cdr (assq (car production) named))
                                  (~a (caddr production))
                                  (%map read-item (cadr production))
                                  (constructor (car production) (caddr production))))
             grammar)
  (append (%map cdr named) (reverse added)))

(define (%join-sets more set)
  (cond ((null? more) set)
        ((memq (car more) set) (%join-sets (cdr more) set))
        (else (%join-sets (cdr more) (cons (car more) set)))))

;; The tokens that can start the items, and those of `after` too if the items can be empty.
(define (%starters items after)
  (cond ((null? items) after)
        ((not (vector? (car items))) (list (%key-of (car items))))
        ((vector-ref (car items) %can-be-empty)
         (%join-sets (vector-ref (car items) %first-set) (%starters (cdr items) after)))
        (else (vector-ref (car items) %first-set))))

;; Fills in the first and follow sets, going round until none grows.
(define (%analyse-grammar! nonterminals)
  (define changed #f)
  (define (put! nonterminal slot value)
    (unless (eq? value (vector-ref nonterminal slot))
      (vector-set! nonterminal slot value)
      (set! changed #t)))
  (define (grow! nonterminal slot more) (put! nonterminal slot (%join-sets more (vector-ref nonterminal slot))))
  (define (study! nonterminal items)
    (when (%every (lambda (item) (and (vector? item) (vector-ref item %can-be-empty))) items)
      (put! nonterminal %can-be-empty #t))
    (grow! nonterminal %first-set (%starters items '()))
    (do ((items items (cdr items))) ((null? items))
      (when (vector? (car items))
        (grow! (car items) %follow-set (%starters (cdr items) (vector-ref nonterminal %follow-set))))))
  (grow! (car nonterminals) %follow-set '(end-marker))
  (do () ((not changed))
    (set! changed #f)
    (%for-each (lambda (nonterminal)
                 (%for-each (lambda (alternative) (study! nonterminal (cadr alternative)))
                            (%alternatives-of nonterminal)))
               nonterminals)))

(define (%explain-conflict nonterminal key one other)
  (define (left-recursive? alternative) (and (pair? (cadr alternative)) (eq? (caadr alternative) nonterminal)))
  (%grammar-fault
   (cond ((pair? (%name-of nonterminal))
          "The parser sees one token ahead, and cannot tell whether the repetition goes on. End it with a word of its own.")
         ((%any left-recursive? (list one other))
          "A production may not start with its own nonterminal. Start it with a word, or use `arbno` for the repetition.")
         (else "The parser sees one token ahead. Start each with a different word, or move their common start into one production."))
   "grammar not LL(1): shift conflict detected for class ~a in nonterminal ~s: both ~a and ~a can start with ~a"
   key (%name-of nonterminal) (car one) (car other) key))

(define (%make-choices! nonterminal)
  (%for-each (lambda (alternative)
               (%for-each (lambda (key)
                            (let* ((choices (vector-ref nonterminal %choices)) (taken (assq key choices)))
                              (when taken (%explain-conflict nonterminal key (cdr taken) alternative))
                              (vector-set! nonterminal %choices (cons (cons key alternative) choices))))
                          (%starters (cadr alternative) (vector-ref nonterminal %follow-set))))
             (%alternatives-of nonterminal)))

(define (%parse-fault text token expected pattern . arguments)
  (%check-finished text token)
  (let ((stray (and (eq? (car token) 'end-marker) (cadr token))))
    (%fail-at-token text token
                    (format "parsing: at line ~a: ~a" (caddr token) (apply format pattern arguments))
                    (if stray
                        (format "The scanner stopped at `~a`, where no token of the lexical specification matches." stray)
                        (format "The grammar allows ~a here." (string-join (%map ~a expected) " or "))))))

(define (%describe-token token)
  (if (eq? (car token) 'end-marker) "end-marker #f" (format "~a ~s" (car token) (cadr token))))

;; In a stream, a procedure stands for the tokens that have not been read yet.
(define (%next-token tokens)
  (if (procedure? (car tokens))
      (let ((more ((car tokens))))
        (set-car! tokens (car more))
        (set-cdr! tokens (cdr more))
        (%next-token tokens))
      (car tokens)))

;; Gives the tokens that are left, paired with the values found, the latest first.
(define (%parse-items text items tokens found)
  (if (null? items)
      (cons tokens found)
      (let* ((item (car items)) (token (%next-token tokens)) (key (%token-key token)))
        (cond ((vector? item)
               (let* ((choices (vector-ref item %choices))
                      (choice (or (assq key choices)
                                  (%parse-fault text token (reverse (%map car choices))
                                                "nonterminal <~s> can't begin with ~a"
                                                (%name-of item) (%describe-token token))))
                      (parsed (%parse-items text (caddr choice) tokens '()))
                      (given ((cadddr choice) (reverse (cdr parsed)))))
                 (%parse-items text (cdr items) (car parsed) (append (reverse given) found))))
              ((eq? key (%key-of item))
               (%parse-items text (cdr items) (cdr tokens) (if (string? item) found (cons (cadr token) found))))
              (else (%parse-fault text token (list (%key-of item))
                                  "looking for ~s, found ~a" item (%describe-token token)))))))

;; Gives the scanner and the start of the grammar to `finish`.
(define (%make-parser who specification grammar constructors finish)
  (unless (and (pair? grammar) (list? grammar)) (%reject who "a grammar" grammar))
  (%for-each (lambda (production)
               (match production
                 ((list (? symbol?) (? list?) (? symbol?)) #t)
                 (_ (%grammar-fault "" "~s is not of the form (nonterminal (item ...) name)" production))))
             grammar)
  (let ((scan (%make-scanner specification grammar))
        (nonterminals (%read-grammar grammar constructors)))
    (%analyse-grammar! nonterminals)
    (%for-each %make-choices! nonterminals)
    (finish scan (car nonterminals))))

(define (%make-string-parser specification grammar . constructors)
  (%make-parser
   'sllgen:make-string-parser specification grammar constructors
   (lambda (scan start)
     (lambda (text)
       (let* ((parsed (%parse-items text (list start) (scan text) '()))
              (token (caar parsed)))
         (if (eq? (car token) 'end-marker)
             (cadr parsed)
             (%parse-fault text token '("nothing more") "symbols left over: ~a etc..." (%describe-token token))))))))
