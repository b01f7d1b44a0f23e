;;; Procedures that change a list in place.

(define (append! . lists)
  (foldr (lambda (front back)
           (cond ((null? front) back)
                 (else (set-cdr! (last-pair front) back) front)))
         '()
         lists))

(define (append-map! procedure items . more) (apply append! (%across 'append-map! %map procedure items more)))

(define (filter! keep? items)
  (let ((front (cons #f (%list 'filter! items))))
    (let next ((last front))
      (cond ((null? (cdr last)) (cdr front))
            ((keep? (cadr last)) (next (cdr last)))
            (else (set-cdr! last (cddr last)) (next last))))))

(define (remove! drop? items) (filter! (negate (%procedure 'remove! drop?)) (%list 'remove! items)))
(define (delete! unwanted items [same? equal?]) (remove! (lambda (item) (same? unwanted item)) (%list 'delete! items)))
(define (delq! unwanted items) (delete! unwanted (%list 'delq! items) eq?))

(define (%overwrite! items replacements)
  (%fold (lambda (item pair) (set-car! pair item) (cdr pair)) items replacements)
  items)

(define (map! procedure items . more) (%overwrite! items (%across 'map! %map procedure items more)))
(define (list-set! items index value) (list-ref items index) (set-car! (list-tail items index) value))

(define (sort! items less?)
  (cond ((vector? items) (vector-sort! items less?) items)
        (else (%overwrite! items (sort (%list 'sort! items) less?)))))

(define (except-last-pair! items)
  (let ((size (length (except-last-pair items))))
    (cond ((= size 0) '())
          (else (set-cdr! (list-tail items (- size 1)) '()) items))))

(define (circular-list . items)
  (when (pair? items) (set-cdr! (last-pair items) items))
  items)
