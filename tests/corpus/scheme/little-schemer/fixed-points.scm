;; Recursion without define.
(define Y (lambda (make) ((lambda (self) (self self)) (lambda (self) (make (lambda (x) ((self self) x)))))))
(define Y-bang (lambda (make) (let ((h #f)) (set! h (make (lambda (x) (h x)))) h)))
(define almost-hailstones
  (lambda (again)
    (lambda (n) (cond ((= n 1) '(1)) ((even? n) (cons n (again (/ n 2)))) (else (cons n (again (add1 (* 3 n)))))))))
(list ((Y almost-hailstones) 6) (length ((Y-bang almost-hailstones) 27)))
; value: ((6 3 10 5 16 8 4 2 1) 112)
