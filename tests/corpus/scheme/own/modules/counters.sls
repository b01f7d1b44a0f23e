#!r6rs
(library (counters (1))
  (export (rename (next! tick!)))
  (import (rnrs))
  (define count 0)
  (define (next!) (set! count (+ count 1)) count))
