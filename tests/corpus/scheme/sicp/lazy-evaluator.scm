;; An evaluator that analyses first and passes operands by need. It keeps the built-in `apply` under another name.
(define apply-in-underlying-scheme apply)
(define (apply f promises)
  (if (procedure? f) (apply-in-underlying-scheme f (map force promises)) ((cdr f) promises)))
(define (analyze e)
  (cond ((symbol? e) (lambda (env) (force (cdr (assq e env)))))
        ((not (pair? e)) (lambda (env) e))
        ((eq? (car e) 'lambda)
         (let ((body (analyze (caddr e))))
           (lambda (env) (cons 'compound (lambda (args) (body (append (map cons (cadr e) args) env)))))))
        (else (let ((parts (map analyze e)))
                (lambda (env) (apply ((car parts) env) (map (lambda (part) (delay (part env))) (cdr parts))))))))
(define (noisy x) (display "forced ") (display x) (newline) x)
((analyze '((lambda (used unused) (* used used)) (noisy 12) (/ (noisy 1) 0)))
 (list (cons '* *) (cons '/ /) (cons 'noisy noisy)))
; output: forced 12
; value: 144
