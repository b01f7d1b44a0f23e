;;; Searching, splitting and joining strings.

(define (%string-search text part start)
  (cond ((> (+ start (string-length part)) (string-length text)) #f)
        ((%string-at? text part start) start)
        (else (%string-search text part (+ start 1)))))

(define (string-search-forward part text [start 0])
  (%string-search (%string 'string-search-forward text) (%string 'string-search-forward part) start))

(define (string-contains? text part)
  (number? (%string-search (%string 'string-contains? text) (%string 'string-contains? part) 0)))

(define (string-prefix? text part) (%string-at? (%string 'string-prefix? text) (%string 'string-prefix? part) 0))

(define (string-suffix? text part)
  (let ((start (- (string-length (%string 'string-suffix? text)) (string-length (%string 'string-suffix? part)))))
    (and (>= start 0) (%string-at? text part start))))

(define (string-head text end) (substring (%string 'string-head text) 0 end))
(define (string-tail text start) (substring (%string 'string-tail text) start))
(define (string-null? text) (= (string-length (%string 'string-null? text)) 0))
(define (non-empty-string? value) (and (string? value) (> (string-length value) 0)))
(define (string-reverse text) (list->string (reverse (string->list (%string 'string-reverse text)))))
(define (string->immutable-string text) (%string 'string->immutable-string text))
(define (symbol-append . symbols) (string->symbol (apply string-append (%map symbol->string symbols))))

(define (string-for-each procedure text)
  (%across 'string-for-each %for-each procedure (string->list (%string 'string-for-each text)) '()))

(define (string-join parts [separator " "])
  (unless (and (list? parts) (%every string? parts)) (%reject 'string-join "a list of strings" parts))
  (apply string-append (add-between parts (%string 'string-join separator))))

;; All that lies between the separators, empty pieces included.
(define (%pieces text separator)
  (if (string-null? separator)
      (append '("") (%map string (string->list text)) '(""))
      (let next ((start 0))
        (let ((end (%string-search text separator start)))
          (if end
              (cons (substring text start end) (next (+ end (string-length separator))))
              (list (substring text start)))))))

(define (string-replace text from to)
  (string-join (%pieces (%string 'string-replace text) (%string 'string-replace from)) (%string 'string-replace to)))

(define (string-trim text [edge #f])
  (%string 'string-trim text)
  (if edge
      (let* ((size (string-length (%string 'string-trim edge)))
             (rest (if (string-prefix? text edge) (substring text size) text)))
        (if (string-suffix? rest edge) (substring rest 0 (- (string-length rest) size)) rest))
      (list->string (reverse (dropf (reverse (dropf (string->list text) char-whitespace?)) char-whitespace?)))))

(define (string-split text [separator #f])
  (%string 'string-split text)
  (if separator
      (let ((trimmed (string-trim text (%string 'string-split separator))))
        (if (string-null? trimmed) '() (%pieces trimmed separator)))
      (let ((spaced (%map (lambda (c) (if (char-whitespace? c) #\space c)) (string->list text))))
        (filter-not string-null? (%pieces (list->string spaced) " ")))))

(define (string-normalize-spaces text) (string-join (string-split (%string 'string-normalize-spaces text))))

(define (real->decimal-string x [places 2])
  (let* ((scaled (exact-round (* (exact (abs (%number 'real->decimal-string x))) (expt 10 places))))
         (digits (number->string scaled))
         (padded (string-append (make-string (max 0 (- (+ places 1) (string-length digits))) #\0) digits))
         (point (- (string-length padded) places)))
    (string-append (if (< x 0) "-" "") (substring padded 0 point) "." (substring padded point))))

(define %symbols-made 0)
(define (gensym [prefix "g"])
  (set! %symbols-made (+ %symbols-made 1))
  (string->symbol (~a prefix (+ 1000 %symbols-made))))
(define (generate-uninterned-symbol) (gensym))
