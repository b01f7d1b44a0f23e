;;; The patterns of SLLGEN's scanners.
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
