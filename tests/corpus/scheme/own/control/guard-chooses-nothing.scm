; error: user
; message: raised the symbol lost
; line: 6
; column: 8
(guard (e ((string? e) e))
  (+ 1 (raise 'lost)))
