; options: model=substitution
; value: (#f (b a) 2)
(define (set? l) (or (null? l) (and (not (member (car l) (cdr l))) (set? (cdr l)))))
(define (set-add item items) (cons item items))
(list (set? '(a a)) (set-add 'b '(a)) (set-count (for/set ([i 4]) (odd? i))))
