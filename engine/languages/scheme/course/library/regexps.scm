;;; Racket's regular expressions. One is a record of its source, its number of groups, its link and its matcher.

(define (regexp? value) (%instance? value '%regexp))
(define (pregexp? value) (and (regexp? value) (%variant? value '|#px|)))

;; A literal is evaluated at each use, so the latest patterns are kept.
(define %recent-regexps (make-vector 61 #f))

(define (%make-regexp who mark source handler)
  (let* ((slot (remainder (%hash (cons mark (%string who source)) #t) 61))
         (recent (vector-ref %recent-regexps slot)))
    (if (and (%variant? recent mark) (string=? (%field recent 0) source))
        recent
        (match (%read-regexp source (eq? mark '|#px|))
          ((cons tree groups)
           (let ((link (lambda (next) (%link-tree tree next))))
             (%cache %recent-regexps slot
                     (%opaque-record '%regexp mark '(source groups link matcher)
                                     (string-copy source) groups link (link %regexp-finish)))))
          (fault (if handler
                     ((%procedure who handler) fault)
                     (%fail 'type (format "~a: ~a\n  pattern: ~s" who fault source))))))))

(define (regexp source [handler #f]) (%make-regexp 'regexp '|#rx| source handler))
(define (pregexp source [handler #f]) (%make-regexp 'pregexp '|#px| source handler))

(define (%regexp who pattern)
  (cond ((regexp? pattern) pattern)
        ((string? pattern) (%make-regexp who '|#rx| pattern #f))
        (else (%reject who "a regular expression or a string" pattern))))

;; Calls `use` with the pattern's matcher, the part of the text to search, and a procedure that gives the
;; ranges of a match's groups in the whole text.
(define (%with-regexp who pattern text start end use)
  (let ((pattern (%regexp who pattern)) (size (string-length (%string who text))))
    (unless (<= (%count who start) size) (%reject who "a start within the string" start))
    (unless (or (not end) (<= start (%count who end) size)) (%reject who "an end between the start and the string's end" end))
    (use (%field pattern 3)
         (if (or end (> start 0)) (substring text start (or end size)) text)
         (lambda (notes)
           (%tabulate who (+ (%field pattern 1) 1)
                      (lambda (number)
                        (let ((range (%group-range notes number)))
                          (and range (cons (+ start (car range)) (+ start (cdr range)))))))))))

(define (%regexp-parts text ranges) (and ranges (%map (lambda (range) (%regexp-part text range)) ranges)))

(define (%regexp-ranges who pattern text start end)
  (%with-regexp who pattern text start end
                (lambda (matcher part ranges) (let ((notes (%regexp-search matcher part 0 #f))) (and notes (ranges notes))))))

(define (regexp-match-positions pattern text [start 0] [end #f])
  (%regexp-ranges 'regexp-match-positions pattern text start end))

(define (regexp-match pattern text [start 0] [end #f])
  (%regexp-parts text (%regexp-ranges 'regexp-match pattern text start end)))

(define (regexp-match? pattern text [start 0] [end #f]) (pair? (%regexp-ranges 'regexp-match? pattern text start end)))

(define (regexp-match-exact? pattern text)
  (let ((ranges (%regexp-ranges 'regexp-match-exact? pattern text 0 #f)))
    (and ranges (equal? (car ranges) (cons 0 (string-length text))))))

;; What `select` makes of each match's ranges, unless it is #f, and with `gaps?` the text around them.
(define (%regexp-select who pattern text start end select gaps?)
  (%with-regexp who pattern text start end
                (lambda (matcher part ranges)
                  (%map (lambda (piece) (if (string? piece) piece (select (ranges piece))))
                        (%filter (lambda (piece) (if (string? piece) gaps? select)) (%regexp-pieces matcher part #t #t))))))

(define (regexp-match* pattern text [start 0] [end #f] #:match-select [select car] #:gap-select? [gap-select? #f])
  (%regexp-select 'regexp-match* pattern text start end
                  (and select (lambda (ranges) (select (%regexp-parts text ranges))))
                  gap-select?))

(define (regexp-match-positions* pattern text [start 0] [end #f] #:match-select [select car])
  (%regexp-select 'regexp-match-positions* pattern text start end select #f))

(define (regexp-split pattern text [start 0] [end #f]) (%regexp-select 'regexp-split pattern text start end #f #t))

;; In `insert`, `&` is the match and `\1` its first group.
(define (%fill-insert insert parts)
  (let next ((rest (string->list insert)) (pieces '()))
    (define (group number rest)
      (next rest (cons (or (and (< (or number 0) (length parts)) (list-ref parts (or number 0))) "") pieces)))
    (cond ((null? rest) (apply string-append (reverse pieces)))
          ((eqv? (car rest) #\&) (group 0 (cdr rest)))
          ((not (eqv? (car rest) #\\)) (next (cdr rest) (cons (string (car rest)) pieces)))
          (else (case (and (pair? (cdr rest)) (cadr rest))
                  ((#\& #\\) (next (cddr rest) (cons (string (cadr rest)) pieces)))
                  ((#\$) (next (cddr rest) pieces))
                  (else (%read-digits (cdr rest) group)))))))

(define (%regexp-replace who pattern text insert start end all?)
  (define (replace parts)
    (if (string? insert)
        (%fill-insert insert parts)
        (let ((given (apply insert parts)))
          (if (string? given) given (%reject who "a string from its procedure" given)))))
  (unless (or (string? insert) (procedure? insert)) (%reject who "a string or a procedure to insert" insert))
  (%with-regexp who pattern text start end
                (lambda (matcher part ranges)
                  (string-append (substring text 0 start)
                                 (%regexp-substitute matcher part all? (lambda (notes) (replace (%regexp-parts text (ranges notes)))))
                                 (if end (substring text end) "")))))

(define (regexp-replace pattern text insert) (%regexp-replace 'regexp-replace pattern text insert 0 #f #f))

(define (regexp-replace* pattern text insert [start 0] [end #f])
  (%regexp-replace 'regexp-replace* pattern text insert start end #t))

(define (regexp-replaces text replacements)
  (%fold (lambda (replacement text) (regexp-replace* (car replacement) text (cadr replacement)))
         text
         (%list 'regexp-replaces replacements)))

(define (%with-backslashes special text)
  (apply string-append (%map (lambda (c) (if (memv c special) (string #\\ c) (string c))) (string->list text))))

(define (regexp-quote text [case-sensitive? #t])
  (let ((quoted (%with-backslashes (string->list "\\.*+?|()[]{}^$") (%string 'regexp-quote text))))
    (if case-sensitive? quoted (string-append "(?i:" quoted ")"))))

(define (regexp-replace-quote text) (%with-backslashes '(#\\ #\&) (%string 'regexp-replace-quote text)))
