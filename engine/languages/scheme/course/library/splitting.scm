;;; Splitting, trimming, replacing and joining strings.
;;;
;;; A separator is a string, a regular expression, or #f for a run of whitespace. A regular expression carries
;;; its own link (see regexp_matching.scm), so a program that has none does not load their reader.

(define (%link-separator who separator repeat?)
  (if separator
      (let ((link (cond ((string? separator) (%link-string separator))
                        ((regexp? separator) (%field separator 2))
                        (else (%reject who "a string or a regular expression" separator)))))
        (if repeat? (%link-repeat link 1 +inf.0 #t) link))
      (%link-run %regexp-space? 1 +inf.0)))

;; Where the two ends overlap, nothing is left.
(define (%without-edges text link left? right?)
  (let* ((size (string-length text))
         (left (and left? ((link %regexp-accept) text 0 '())))
         (right (and right? (%regexp-search (link (lambda (text at notes) (and (= at size) (cons at notes)))) text 0 #f)))
         (start (if left (car left) 0)))
    (substring text start (max start (if right (cadar right) size)))))

(define (%without-spaces text left? right?)
  (let from-left ((start 0))
    (if (and left? (< start (string-length text)) (%regexp-space? (string-ref text start)))
        (from-left (+ start 1))
        (let from-right ((end (string-length text)))
          (if (and right? (> end start) (%regexp-space? (string-ref text (- end 1))))
              (from-right (- end 1))
              (substring text start end))))))

(define (%trimmed who text separator left? right? repeat?)
  (if separator
      (%without-edges (%string who text) (%link-separator who separator repeat?) left? right?)
      (%without-spaces (%string who text) left? right?)))

(define (%separated who text separator trim? repeat?)
  (let ((parts (%filter string?
                        (%regexp-pieces ((%link-separator who separator repeat?) %regexp-finish)
                                        (%trimmed who text separator trim? trim? repeat?)
                                        #t #t))))
    (if (equal? parts '("")) '() parts)))

(define (string-trim text [separator #f] #:left? [left? #t] #:right? [right? #t] #:repeat? [repeat? #f])
  (%trimmed 'string-trim text separator left? right? repeat?))

(define (string-split text [separator #f] #:trim? [trim? #t] #:repeat? [repeat? #f])
  (%separated 'string-split text separator trim? repeat?))

(define (string-normalize-spaces text [separator #f] [space " "] #:trim? [trim? #t] #:repeat? [repeat? #f])
  (string-join (%separated 'string-normalize-spaces text separator trim? repeat?) (%string 'string-normalize-spaces space)))

(define (string-replace text from to #:all? [all? #t])
  (%string 'string-replace to)
  (%regexp-substitute ((%link-separator 'string-replace (or from (%string 'string-replace from)) #f) %regexp-finish)
                      (%string 'string-replace text)
                      all?
                      (lambda (notes) to)))

(define (string-join parts [separator " "]
                     #:before-first [before-first ""] #:before-last [before-last separator] #:after-last [after-last ""])
  (unless (and (list? parts) (%every string? parts)) (%reject 'string-join "a list of strings" parts))
  (%for-each (lambda (text) (%string 'string-join text)) (list separator before-first before-last after-last))
  (apply string-append
         before-first
         (let next ((parts parts))
           (if (and (pair? parts) (pair? (cdr parts)))
               (list* (car parts) (if (null? (cddr parts)) before-last separator) (next (cdr parts)))
               (append parts (list after-last))))))
