;;; Permutations and combinations, in Racket's order.
;;;
;;; Each private procedure gives the items of a sequence (see sequences.scm), which end with those that `later` gives.

(define (%permutations reversed tail later)
  (if (null? reversed)
      (cons tail later)
      (let pick ((passed '()) (rest reversed))
        (if (null? rest)
            (later)
            (%permutations (append-reverse passed (cdr rest))
                           (cons (car rest) tail)
                           (lambda () (pick (cons (car rest) passed) (cdr rest))))))))

(define (%subsets reversed tail later)
  (if (null? reversed)
      (cons tail later)
      (%subsets (cdr reversed) tail (lambda () (%subsets (cdr reversed) (cons (car reversed) tail) later)))))

;; `spare` is how many of the items may yet be left out.
(define (%selections items size spare chosen later)
  (cond ((< spare 0) (later))
        ((= size 0) (cons (reverse chosen) later))
        (else (%selections (cdr items) (- size 1) spare (cons (car items) chosen)
                           (lambda () (%selections (cdr items) size (- spare 1) chosen later))))))

(define (%combinations who items size)
  (if size
      (%selections items (%count who size) (- (length (%list who items)) size) '() list)
      (%subsets (reverse (%list who items)) '() list)))

(define (permutations items) (%items->list (%permutations (reverse (%list 'permutations items)) '() list)))
(define (in-permutations items) (%sequence (%permutations (reverse (%list 'in-permutations items)) '() list)))
(define (combinations items [size #f]) (%items->list (%combinations 'combinations items size)))
(define (in-combinations items [size #f]) (%sequence (%combinations 'in-combinations items size)))

(define (cartesian-product . lists)
  (foldr (lambda (items tails)
           (append-map (lambda (item) (%map (lambda (tail) (cons item tail)) tails))
                       (%list 'cartesian-product items)))
         '(())
         lists))
