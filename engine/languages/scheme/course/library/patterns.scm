;;; Regular expressions, as SLLGEN's scanners and `regexp-match?` use them.
;;;
;;; A matcher takes a text and an ascending list of positions, and gives every position at which a match
;;; from one of them can end. Working on all of them at once keeps an ambiguous pattern from taking long.

(define (%union a b)
  (cond ((null? a) b)
        ((null? b) a)
        ((< (car a) (car b)) (cons (car a) (%union (cdr a) b)))
        ((< (car b) (car a)) (cons (car b) (%union a (cdr b))))
        (else (%union (cdr a) b))))

(define (%match-width width test)
  (lambda (text starts)
    (let next ((starts starts))
      (cond ((null? starts) '())
            ((test text (car starts)) (cons (+ (car starts) width) (next (cdr starts))))
            (else (next (cdr starts)))))))

(define (%match-character test)
  (%match-width 1 (lambda (text at) (and (< at (string-length text)) (test (string-ref text at))))))

(define (%match-string part) (%match-width (string-length part) (lambda (text at) (%string-at? text part at))))

(define (%match-sequence matchers)
  (lambda (text starts)
    (let next ((matchers matchers) (ends starts))
      (if (or (null? matchers) (null? ends)) ends (next (cdr matchers) ((car matchers) text ends))))))

(define (%match-either matchers)
  (lambda (text starts)
    (let next ((matchers matchers) (ends '()))
      (if (null? matchers) ends (next (cdr matchers) (%union ends ((car matchers) text starts)))))))

(define (%match-repeated matcher)
  (lambda (text starts)
    (let next ((pending starts))
      (if (null? pending)
          '()
          (cons (car pending) (next (cdr (%union pending (matcher text (list (car pending)))))))))))

(define (%escaped-class letter)
  (case letter
    ((#\d) char-numeric?)
    ((#\s) char-whitespace?)
    ((#\w) (lambda (c) (or (char-alphabetic? c) (char-numeric? c) (eqv? c #\_))))
    ((#\D #\S #\W) (negate (%escaped-class (char-downcase letter))))
    (else (lambda (c) (eqv? c letter)))))

;; Each reader takes the characters of a pattern, and gives a matcher paired with those that are left.
(define (%read-class characters)
  (let ((negated (and (pair? characters) (eqv? (car characters) #\^))))
    (let next ((rest (if negated (cdr characters) characters)) (tests '()))
      (match rest
        ('() (%fail 'type "This regular expression has a `[` without its `]`."))
        ((cons #\] after)
         #:when (pair? tests)
         (cons (%match-character (lambda (c) (xor negated (%any (lambda (test) (test c)) tests)))) after))
        ((list* #\\ letter after) (next after (cons (%escaped-class letter) tests)))
        ((list* low #\- (and high (not #\])) after) (next after (cons (lambda (c) (char<=? low c high)) tests)))
        ((cons only after) (next after (cons (lambda (c) (eqv? c only)) tests)))))))

(define (%read-unit characters)
  (match characters
    ((cons #\. rest) (cons (%match-character always?) rest))
    ((cons #\^ rest) (cons (%match-width 0 (lambda (text at) (= at 0))) rest))
    ((cons #\$ rest) (cons (%match-width 0 (lambda (text at) (= at (string-length text)))) rest))
    ((cons #\[ rest) (%read-class rest))
    ((list* #\\ letter rest) (cons (%match-character (%escaped-class letter)) rest))
    ((list* #\( #\? #\: rest) (%read-unit (cons #\( rest)))
    ((or (list* #\( #\? _) (list* #\{ (? char-numeric?) _))
     (%unsupported "In a regular expression, `(?` or `{n}`" ""))
    ((cons #\( rest)
     (match (%read-alternatives rest)
       ((list* inner #\) after) (cons inner after))
       (_ (%fail 'type "This regular expression has a `(` without its `)`."))))
    ((cons only rest) (cons (%match-string (string only)) rest))))

(define (%read-alternatives characters)
  (let next ((rest characters) (units '()))
    (define (so-far) (%match-sequence (reverse units)))
    (define (repeat after matcher) (next after (cons matcher (cdr units))))
    (match (if (null? units) rest (cons 'unit rest))
      ((list* 'unit #\* after) (repeat after (%match-repeated (car units))))
      ((list* 'unit #\+ after) (repeat after (%match-sequence (list (car units) (%match-repeated (car units))))))
      ((list* 'unit #\? after) (repeat after (%match-either (list (car units) (%match-sequence '())))))
      (_ (cond ((or (null? rest) (eqv? (car rest) #\))) (cons (so-far) rest))
               ((eqv? (car rest) #\|)
                (let ((others (%read-alternatives (cdr rest))))
                  (cons (%match-either (list (so-far) (car others))) (cdr others))))
               (else (let ((unit (%read-unit rest))) (next (cdr unit) (cons (car unit) units)))))))))

(define (regexp source) (%record '%regexp 'regexp '(source) (%string 'regexp source)))
(define (pregexp source) (regexp (%string 'pregexp source)))
(define (regexp? value) (%instance? value '%regexp))

(define (regexp-match? pattern text)
  (let ((source (if (regexp? pattern) (%field pattern 0) (%string 'regexp-match? pattern)))
        (size (string-length (%string 'regexp-match? text))))
    (match (%read-alternatives (string->list source))
      ((list matcher) (pair? (matcher text (range (+ size 1)))))
      (_ (%fail 'type "This regular expression has a `)` without its `(`.")))))
