; Evaluates a small expression over and over, in an association list.
(define lookup (lambda (name pairs) (if (eq? name (car (car pairs))) (cdr (car pairs)) (lookup name (cdr pairs)))))
(define evaluate
  (lambda (term pairs)
    (cond ((symbol? term) (lookup term pairs))
          ((eq? (car term) 'plus) (+ (evaluate (car (cdr term)) pairs) (evaluate (car (cdr (cdr term))) pairs)))
          (else (- (evaluate (car (cdr term)) pairs) (evaluate (car (cdr (cdr term))) pairs))))))
(define known '((a . 1) (b . 2) (c . 3) (d . 4) (e . 5) (f . 6) (g . 7) (h . 8)))
(define term '(plus (minus h (plus a x)) (plus (minus g c) (plus x (plus x e)))))
(define repeat
  (lambda (x sum) (if (= x 0) sum (repeat (- x 1) (+ sum (evaluate term (cons (cons 'x x) known)))))))
(define main (lambda (n) (repeat n 0)))
