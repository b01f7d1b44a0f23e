; error: limit
(make-string (expt 10 30) #\a)
