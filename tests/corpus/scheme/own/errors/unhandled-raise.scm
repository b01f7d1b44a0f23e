; error: user
; line: 3
(with-handlers ((string? display))
  (raise 'odd))
