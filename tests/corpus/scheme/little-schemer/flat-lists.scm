;; Recursion down a list of atoms, with one question for each case.
(define atom? (lambda (x) (and (not (pair? x)) (not (null? x)))))
(define flat?
  (lambda (l) (cond ((null? l) #t) ((atom? (car l)) (flat? (cdr l))) (else #f))))
(define packed?
  (lambda (thing bag) (cond ((null? bag) #f) (else (or (eq? (car bag) thing) (packed? thing (cdr bag)))))))
(define unpack-one
  (lambda (thing bag)
    (cond ((null? bag) (quote ()))
          ((eq? (car bag) thing) (cdr bag))
          (else (cons (car bag) (unpack-one thing (cdr bag)))))))
(define pack-after-each
  (lambda (new old bag)
    (cond ((null? bag) (quote ()))
          ((eq? (car bag) old) (cons old (cons new (pack-after-each new old (cdr bag)))))
          (else (cons (car bag) (pack-after-each new old (cdr bag)))))))
(define bag '(map sock torch sock rope))
(list (flat? bag) (flat? '(map (sock))) (packed? 'rope bag) (unpack-one 'sock bag) (pack-after-each 'boot 'sock bag))
; value: (#t #f #t (map torch sock rope) (map sock boot torch sock boot rope))
