;; Every other item, from the first.
(define (alternate items)
  (if (or (null? items) (null? (cdr items)))
      items
      (cons (car items) (alternate (cddr items)))))

(define (merge a b)
  (cond ((null? a) b)
        ((null? b) a)
        ((< (car b) (car a))
         (cons (car b) (merge a (cdr b))))
        (else (cons (car a) (merge (cdr a) b)))))

(define (merge-sort items)
  (if (or (null? items) (null? (cdr items)))
      items
      (merge (merge-sort (alternate items))
             (merge-sort (alternate (cdr items))))))

(merge-sort '(5 2 8 1 9 3 7 4))
