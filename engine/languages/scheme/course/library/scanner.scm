;;; SLLGEN's scanners. A token is a list of its class, its value, the line on which it ends, its start and its end.
;;; One from a stream also has the text that those are in.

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
    ((list 'not (? char? other) _ ...) (%match-character (lambda (c) (not (eqv? c other)))))
    ((list 'or patterns ...) (%match-either (all patterns)))
    ((list 'concat patterns ...) (%match-sequence (all patterns)))
    ;; Racket's SLLGEN ignores all but the first operand.
    ((list 'arbno first _ ...) (%match-repeated (%token-matcher first)))
    (_ (%scanner-fault "~s is not a string, letter, digit, whitespace, any, not, or, arbno or concat" pattern))))

;; Whether some text that matches the patterns, one after another, starts with the character.
(define (%can-start-token? patterns c)
  (match patterns
    ('() #f)
    ((cons (cons 'or choices) rest) (%any (lambda (choice) (%can-start-token? (cons choice rest) c)) choices))
    ((cons (cons 'concat parts) rest) (%can-start-token? (append parts rest) c))
    ((cons (list* 'arbno part _) rest) (or (%can-start-token? (list part) c) (%can-start-token? rest c)))
    ((cons (? string? word) rest) (%can-start-token? (append (string->list word) rest) c))
    ((cons single _) (pair? ((%token-matcher single) (string c) '(0))))))

(define (%token-converter action)
  (case action
    ((skip) #f)
    ((symbol make-symbol) string->symbol)
    ((number make-number) string->number)
    ((string make-string) identity)
    (else (%scanner-fault "the action ~s is not skip, symbol, number or string" action))))

;; The higher wins a tie. A word of the grammar counts as `make-string`.
(define (%action-rank action) (length (memq action '(string make-string symbol make-symbol number make-number skip))))

;; A list of the class, its rank, its converter and its matcher.
(define (%token-rule rule)
  (match rule
    ((list (? symbol? class) (? list? patterns) action)
     (let ((convert (%token-converter action)))
       (list class (%action-rank action) convert (%match-sequence (%map %token-matcher patterns)))))
    (_ (%scanner-fault "~s is not of the form (name (pattern ...) action)" rule))))

;; Gives the end of the token paired with its rule, or #f. The longest match wins, and then the higher rank.
;; Racket's scanner reverses its rules at each character, so of two that are still level, the earlier takes a
;; token of odd length and the later one of even length.
(define (%longest-token text start words rules)
  (define (beats? end rank best)
    (cond ((not best) (> end start))
          ((not (= end (car best))) (> end (car best)))
          ((= rank (caddr best)) (even? (- end start)))
          (else (> rank (caddr best)))))
  (let next ((rules rules)
             (best (let ((word (%tail-where (lambda (word) (%string-at? text word start)) words)))
                     (and word (list (+ start (string-length (car word))) 'literal-string (%action-rank 'make-string) identity)))))
    (if (null? rules)
        best
        (let ((ends ((cadddr (car rules)) text (list start))))
          (next (cdr rules)
                (if (and (pair? ends) (beats? (last ends) (cadar rules) best)) (cons (last ends) (car rules)) best))))))

(define (%lines-in text start end)
  (let next ((at start) (lines 0))
    (if (= at end) lines (next (+ at 1) (if (eqv? (string-ref text at) #\newline) (+ lines 1) lines)))))

;; An error at the token. Its message is Racket's, which test harnesses print. If the text is written in the
;; program the error points into it, and otherwise the hint says where.
(define (%fail-at-token whole token message hint)
  (define text (or whole (sixth token)))
  (define (edge at step limit)
    (if (or (= at limit) (%string-at? text "\n" (min at (+ at step)))) at (edge (+ at step) step limit)))
  (let* ((start (cadddr token))
         (place (%place-in-literal text start (fifth token)))
         (margin (edge start -1 0)))
    (raise (exn:fail
            message
            (%marks (if place
                        hint
                        (format "~a It is at line ~a, column ~a of the text: `~a▸~a`." hint
                                (+ (%lines-in text 0 start) 1) (+ (- start margin) 1)
                                (substring text (max margin (- start 30)) start)
                                (substring text start (edge start 1 (min (+ start 30) (string-length text))))))
                    place)))))

(define (%check-finished text token)
  (when (eq? (car token) '%unfinished)
    (%fail-at-token text token "scanning: no actions found for ()"
                    (format "A token starts with `~a`, but no rule of the lexical specification matches the rest." (cadr token)))))

;; As in the book, scanning just stops at a character that starts no token. The last token is an end marker,
;; whose value is that character or #f. If one starts there but cannot be finished, its class says so.
(define (%make-scanner specification grammar)
  (let ((rules (%map %token-rule (%list 'sllgen specification)))
        (words (sort (remove-duplicates (%filter non-empty-string? (flatten grammar))) > #:key string-length)))
    (define (starts-token? c)
      (%any (lambda (patterns) (%can-start-token? patterns c)) (append (%map list words) (%map cadr specification))))
    (lambda (text)
      (%string 'sllgen text)
      (let next ((start 0) (line 1))
        (let* ((c (and (< start (string-length text)) (string-ref text start)))
               (found (and c (%longest-token text start words rules))))
          (if found
              (let* ((end (car found))
                     (convert (cadddr found))
                     (line (+ line (%lines-in text start end)))
                     (later (next end line)))
                (if convert (cons (list (cadr found) (convert (substring text start end)) line start end) later) later))
              (list (list (if (and c (starts-token? c)) '%unfinished 'end-marker) c line start start))))))))

(define (sllgen:make-string-scanner specification grammar)
  (let ((scan (%make-scanner specification grammar)))
    (lambda (text)
      (let ((tokens (scan text)))
        (%check-finished text (last tokens))
        (%map (lambda (token) (take token 3)) (drop-right tokens 1))))))
