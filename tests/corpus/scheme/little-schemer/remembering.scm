#lang racket
;; Procedures that remember, and pairs made of procedures.
(define (remembering f)
  (let ([seen '()])
    (lambda (n)
      (cond [(assv n seen) => cdr]
            [else (let ([result (f n)]) (set! seen (cons (cons n result) seen)) result)]))))
(define konses 0)
(define (kons a d)
  (set! konses (add1 konses))
  (lambda (select) (select a d (lambda (new) (set! d new)))))
(define (kar p) (p (lambda (a d set) a)))
(define (kdr p) (p (lambda (a d set) d)))
(define (set-kdr p new) ((p (lambda (a d set) set)) new))
(define tower (remembering (lambda (n) (if (zero? n) 'ground (kons n (tower (sub1 n)))))))
(define top (tower 5))
(set-kdr (tower 1) (tower 7))
(list konses (kar (kdr (kdr (kdr (kdr (kdr top)))))))
; value: (7 7)
