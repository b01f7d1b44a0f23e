#lang racket
(with-handlers ([symbol? displayln])
  (with-output-to-string (lambda () (display "lost") (raise 'raised))))
(displayln (let/cc leave (with-output-to-string (lambda () (leave 'left)))))
(let ([port (open-output-string)] [again #f] [round 0])
  (parameterize ([current-output-port port])
    (let/cc here (set! again here))
    (display round))
  (display "-")
  (set! round (+ round 1))
  (when (< round 3) (again #f))
  (get-output-string port))
; output: raised
; output: left
; output: ---
; value: "012"
