; error: user
; message: the stack is empty
(struct underflow exn:fail ())
(raise (underflow "the stack is empty" (current-continuation-marks)))
