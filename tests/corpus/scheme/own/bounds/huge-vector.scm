; error: limit
(make-vector (expt 10 12) 0)
