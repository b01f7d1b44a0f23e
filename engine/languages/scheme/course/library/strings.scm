;;; Searching strings, and other operations on text.

(define (%string-search text part start)
  (cond ((> (+ start (string-length part)) (string-length text)) #f)
        ((%string-at? text part start) start)
        (else (%string-search text part (+ start 1)))))

(define (string-search-forward part text [start 0])
  (%string-search (%string 'string-search-forward text) (%string 'string-search-forward part) start))

;; It gives the position after the match.
(define (string-search-backward part text [end (string-length (%string 'string-search-backward text))])
  (let next ((start (- (%count 'string-search-backward end) (string-length (%string 'string-search-backward part)))))
    (cond ((< start 0) #f)
          ((%string-at? (%string 'string-search-backward text) part start) (+ start (string-length part)))
          (else (next (- start 1))))))

(define (string-search-all part text)
  (let next ((start 0))
    (let ((found (%string-search (%string 'string-search-all text) (%string 'string-search-all part) start)))
      (if found (cons found (next (+ found 1))) '()))))

(define (string-contains text part [start 0])
  (%string-search (%string 'string-contains text) (%string 'string-contains part) start))

(define (substring? part text) (string-contains? (%string 'substring? text) (%string 'substring? part)))

(define (%character-test who wanted)
  (cond ((char? wanted) (lambda (c) (char=? c wanted)))
        ((procedure? wanted) wanted)
        (else (%reject who "a character or a predicate" wanted))))

(define (%scan-string text test at stop step)
  (cond ((= at stop) #f)
        ((test (string-ref text at)) at)
        (else (%scan-string text test (+ at step) stop step))))

(define (string-index text wanted [start 0] [end (string-length (%string 'string-index text))])
  (%scan-string text (%character-test 'string-index wanted) start end 1))

(define (string-index-right text wanted [start 0] [end (string-length (%string 'string-index-right text))])
  (%scan-string text (%character-test 'string-index-right wanted) (- end 1) (- start 1) -1))

(define (string-count text wanted)
  (count (%character-test 'string-count wanted) (string->list (%string 'string-count text))))

(define (string-trim-left text)
  (list->string (dropf (string->list (%string 'string-trim-left text)) char-whitespace?)))
(define (string-trim-right text) (string-reverse (string-trim-left (string-reverse (%string 'string-trim-right text)))))

;; A text that is too long loses characters on the side that would be padded.
(define (string-pad-left text size [fill #\space])
  (let ((lack (- (%count 'string-pad-left size) (string-length (%string 'string-pad-left text)))))
    (if (< lack 0) (substring text (- lack)) (string-append (make-string lack fill) text))))

(define (string-pad-right text size [fill #\space])
  (let ((lack (- (%count 'string-pad-right size) (string-length (%string 'string-pad-right text)))))
    (if (< lack 0) (substring text 0 size) (string-append text (make-string lack fill)))))

(define (string-pad text size [fill #\space]) (string-pad-left (%string 'string-pad text) size fill))

(define (string-contains? text part)
  (number? (%string-search (%string 'string-contains? text) (%string 'string-contains? part) 0)))

(define (string-prefix? text part) (%string-at? (%string 'string-prefix? text) (%string 'string-prefix? part) 0))

(define (string-suffix? text part)
  (let ((start (- (string-length (%string 'string-suffix? text)) (string-length (%string 'string-suffix? part)))))
    (and (>= start 0) (%string-at? text part start))))

(define (string-head text end) (substring (%string 'string-head text) 0 end))
(define (string-tail text start) (substring (%string 'string-tail text) start))
(define (string-take text size) (substring (%string 'string-take text) 0 size))
(define (string-drop text size) (substring (%string 'string-drop text) size))
(define (string->vector text . range) (list->vector (apply string->list (%string 'string->vector text) range)))
(define (vector->string items . range)
  (apply string-copy (list->string (vector->list (%vector 'vector->string items))) range))
(define (string-null? text) (= (string-length (%string 'string-null? text)) 0))
(define (non-empty-string? value) (and (string? value) (> (string-length value) 0)))
(define (string-reverse text) (list->string (reverse (string->list (%string 'string-reverse text)))))
(define (string->immutable-string text) (%string 'string->immutable-string text))
(define (string-append* first . others) (apply string-append (apply list* first others)))
(define (string-append-immutable . texts) (apply string-append texts))

(define (%across-strings who walk procedure texts)
  (let* ((size (apply min (%map (lambda (text) (string-length (%string who text))) texts)))
         (lists (%map (lambda (text) (string->list text 0 size)) texts)))
    (%across who walk procedure (car lists) (cdr lists))))

(define (string-for-each procedure text . texts)
  (%across-strings 'string-for-each %for-each procedure (cons text texts)))

(define (string-map procedure text . texts)
  (list->string (%across-strings 'string-map %map procedure (cons text texts))))

