;;; SLLGEN's scanners. A token is a list of its class, its value and its line.

(define (%scanner-fault pattern . arguments)
  (%fail 'user (string-append "scanner-generation: " (apply format pattern arguments))))

(define (%token-matcher pattern)
  (define (all patterns) (%map %token-matcher patterns))
  (match pattern
    ((? string?) (%match-string pattern))
    ((? char?) (%match-string (string pattern)))
    ('letter (%match-character char-alphabetic?))
    ('digit (%match-character char-numeric?))
    ('whitespace (%match-character char-whitespace?))
    ('any (%match-character always?))
    ((list 'not (? char? other)) (%match-character (lambda (c) (not (eqv? c other)))))
    ((list 'or patterns ...) (%match-either (all patterns)))
    ((list 'concat patterns ...) (%match-sequence (all patterns)))
    ((list 'arbno patterns ...) (%match-repeated (%match-sequence (all patterns))))
    (_ (%scanner-fault "~s is not a string, letter, digit, whitespace, any, not, or, arbno or concat" pattern))))

(define (%token-converter action)
  (case action
    ((skip) #f)
    ((symbol make-symbol) string->symbol)
    ((number make-number) string->number)
    ((string make-string) identity)
    (else (%scanner-fault "the action ~s is not skip, symbol, number or string" action))))

;; A list of the class, its matcher and its converter.
(define (%token-rule rule)
  (match rule
    ((list (? symbol? class) (? list? patterns) action)
     (list class (%match-sequence (%map %token-matcher patterns)) (%token-converter action)))
    (_ (%scanner-fault "~s is not of the form (name (pattern ...) action)" rule))))

;; The longest match wins. Of two as long, a word of the grammar wins, and then the earlier rule.
;; Gives the end of the token paired with its rule, or #f.
(define (%longest-token text start words rules)
  (let next ((rules rules)
             (best (let ((word (%tail-where (lambda (word) (%string-at? text word start)) words)))
                     (and word (list (+ start (string-length (car word))) 'literal-string #f identity)))))
    (if (null? rules)
        best
        (let ((ends ((cadar rules) text (list start))))
          (next (cdr rules)
                (if (and (pair? ends) (> (last ends) (if best (car best) start)))
                    (cons (last ends) (car rules))
                    best))))))

(define (%lines-in text start end)
  (let next ((at start) (lines 0))
    (if (= at end) lines (next (+ at 1) (if (eqv? (string-ref text at) #\newline) (+ lines 1) lines)))))

;; As in the book, scanning just stops at a character that starts no token. The last token is an end marker,
;; whose value is that character or #f.
(define (%make-scanner specification grammar)
  (let ((rules (%map %token-rule (%list 'sllgen specification)))
        (words (sort (remove-duplicates (%filter non-empty-string? (flatten grammar))) > #:key string-length)))
    (lambda (text)
      (%string 'sllgen text)
      (let next ((start 0) (line 1))
        (let ((found (and (< start (string-length text)) (%longest-token text start words rules))))
          (if found
              (let ((end (car found)) (convert (cadddr found)))
                (let ((later (next end (+ line (%lines-in text start end)))))
                  (if convert (cons (list (cadr found) (convert (substring text start end)) line) later) later)))
              (list (list 'end-marker (and (< start (string-length text)) (string-ref text start)) line))))))))

(define (sllgen:make-string-scanner specification grammar)
  (let ((scan (%make-scanner specification grammar)))
    (lambda (text) (drop-right (scan text) 1))))

(define (sllgen:make-stream-scanner specification grammar) (lambda input (%no-input 'sllgen:make-stream-scanner)))
(define (sllgen:make-stream-parser specification grammar) (lambda input (%no-input 'sllgen:make-stream-parser)))
(define (sllgen:make-rep-loop prompt evaluate parser) (lambda () (%no-input 'sllgen:make-rep-loop)))
