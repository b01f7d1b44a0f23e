; value: 3
(+ 1 2)
(list (exit))
4
