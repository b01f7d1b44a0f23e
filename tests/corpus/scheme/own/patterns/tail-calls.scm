; limits: memory=400000
; value: done
(define/match (count-down n)
  [(0) 'done]
  [(n) (=> next) (if (odd? n) (next) (count-down (- n 1)))]
  [(n) (count-down (- n 1))])
(count-down 1500)
