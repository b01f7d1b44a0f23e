#lang eopl
;; An interpreter for LETREC. SLLGEN makes the parser
;; and the datatype from the grammar.
(define tokens
  '((space (whitespace) skip)
    (name (letter (arbno (or letter digit))) symbol)
    (number (digit (arbno digit)) number)))

(define grammar
  '((expr (number) literal)
    (expr (name) variable)
    (expr ("-" "(" expr "," expr ")") difference)
    (expr ("zero?" "(" expr ")") zero-test)
    (expr ("if" expr "then" expr "else" expr) choice)
    (expr ("let" name "=" expr "in" expr) binding)
    (expr ("proc" "(" name ")" expr) abstraction)
    (expr ("(" expr expr ")") call)
    (expr ("letrec" name "(" name ")" "=" expr "in" expr)
          recursion)))

(sllgen:make-define-datatypes tokens grammar)
(define parse
  (sllgen:make-string-parser tokens grammar))

(define-datatype env env?
  (no-names)
  (plain (name symbol?) (value always?) (outer env?))
  (recursive (name symbol?) (parameter symbol?)
             (body expr?) (outer env?)))

(define (closure parameter body rho)
  (lambda (argument)
    (value-of body (plain parameter argument rho))))

;; A recursive name gets a new closure at each lookup,
;; over the environment that holds it.
(define (look-up wanted rho)
  (cases env rho
    (no-names ()
      (eopl:error 'look-up "~s is not bound" wanted))
    (plain (name value outer)
      (if (eq? name wanted) value (look-up wanted outer)))
    (recursive (name parameter body outer)
      (if (eq? name wanted)
          (closure parameter body rho)
          (look-up wanted outer)))))

(define (value-of e rho)
  (cases expr e
    (literal (n) n)
    (variable (name) (look-up name rho))
    (difference (a b)
      (- (value-of a rho) (value-of b rho)))
    (zero-test (a) (zero? (value-of a rho)))
    (choice (test yes no)
      (value-of (if (value-of test rho) yes no) rho))
    (binding (name value body)
      (value-of body (plain name (value-of value rho) rho)))
    (abstraction (parameter body)
      (closure parameter body rho))
    (call (operator operand)
      ((value-of operator rho) (value-of operand rho)))
    (recursion (name parameter definition body)
      (value-of body
                (recursive name parameter definition rho)))))

(value-of (parse "letrec sum(n) =
                    if zero?(n) then 0
                    else -((sum -(n,1)), -(0,n))
                  in (sum 3)")
          (no-names))
