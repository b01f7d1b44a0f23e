;;; Lists as sets, from SRFI 1. `same?` takes an item of an earlier list first.

(define (%lset-has? same? items item) (pair? (member item items same?)))

(define (lset-adjoin same? items . added)
  (%fold (lambda (item items) (if (%any (lambda (old) (same? old item)) items) items (cons item items)))
         (%list 'lset-adjoin items)
         added))

(define (lset-union same? . lists)
  (%fold (lambda (items all) (if (null? all) items (apply lset-adjoin same? all items)))
         '()
         (%lists 'lset-union lists)))

(define (lset-intersection same? items . others)
  (%lists 'lset-intersection (cons items others))
  (%filter (lambda (item) (%every (lambda (other) (%lset-has? same? other item)) others)) items))

(define (lset-difference same? items . others)
  (%lists 'lset-difference (cons items others))
  (%filter (lambda (item) (not (%any (lambda (other) (%lset-has? same? other item)) others))) items))

(define (lset-xor same? . lists)
  (reduce (lambda (later all)
            (let ((old (lset-difference same? all later))
                  (new (lset-difference (lambda (a b) (same? b a)) later all)))
              (if (or (null? old) (= (length old) (length all))) (append new old) (append-reverse new old))))
          '()
          (%lists 'lset-xor lists)))

(define (%each-with-next related? lists)
  (or (null? lists)
      (null? (cdr lists))
      (and (related? (car lists) (cadr lists)) (%each-with-next related? (cdr lists)))))

(define (lset<= same? . lists)
  (%each-with-next (lambda (a b) (null? (lset-difference same? a b))) (%lists 'lset<= lists)))

(define (lset= same? . lists)
  (%each-with-next (lambda (a b) (and (lset<= same? a b) (lset<= (lambda (x y) (same? y x)) b a)))
                   (%lists 'lset= lists)))

(define (list= same? . lists)
  (%each-with-next (lambda (a b) (and (= (length a) (length b)) (every same? a b) #t)) (%lists 'list= lists)))
