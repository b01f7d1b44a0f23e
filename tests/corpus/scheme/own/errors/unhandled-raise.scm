; error: user
; line: 4
(with-handlers ((string? display))
  (raise 'odd))
