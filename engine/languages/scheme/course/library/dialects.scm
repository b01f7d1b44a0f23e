;;; Names whose meaning a file's language or libraries choose, by the table in dialects.cpp.

(define (%racket:remove unwanted items [same? equal?]) (%remove-first unwanted (%list 'remove items) same?))
(define (%srfi:remove unwanted? items) (filter-not (%procedure 'remove unwanted?) (%list 'remove items)))
(define (%r6rs:remove unwanted items) (delete unwanted (%list 'remove items)))

(define (%htdp:member item items) (and (member item items) #t))
(define (%htdp:make-posn x y) (%record 'posn 'posn '(x y) x y))
(define (%htdp:posn? value) (%instance? value 'posn))
(define (%htdp:posn-x posn) (%field (%expect-struct posn 'posn 'posn-x) 0))
(define (%htdp:posn-y posn) (%field (%expect-struct posn 'posn 'posn-y) 1))
