; Two accounts pass money back and forth, and a global counts the transfers.
(define transfers 0)
(define account (lambda (balance) (lambda (amount) (set! balance (+ balance amount)) balance)))
(define trade
  (lambda (from to amount)
    (set! transfers (+ transfers 1))
    (from (- 0 amount))
    (let ((balance (to amount)))
      (if (= amount 1) (+ balance transfers) (trade to from (- amount 1))))))
(define main (lambda (n) (set! transfers 0) (trade (account 0) (account 0) n)))
