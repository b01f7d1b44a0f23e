; checks: 2 passed, 0 failed
(define n (+ 1 2)) --> 3
(map - '(1 2)) --> '(-1 -2)
