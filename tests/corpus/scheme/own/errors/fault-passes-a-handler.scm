; error: type
; line: 5
(with-handlers ((string? display))
  (list 1
        (car 0)))
