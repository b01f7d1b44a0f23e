; value: (#t #t #t #t)
(list (char-ready?) (eof-object? (read)) (eof-object? (read-line)) (eof-object? (peek-char)))
