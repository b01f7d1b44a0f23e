(define (mean total count)
  (/ total count))

(define (average marks)
  (round (mean (apply + marks) (length marks))))

(define (report student)
  (list (car student) (average (cdr student))))

(report '(ada 70 85 91))
(report '(ben))
