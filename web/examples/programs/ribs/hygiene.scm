(define-syntax swap!
  (syntax-rules ()
    ((_ a b) (let ((saved a))
               (set! a b)
               (set! b saved)))))

;; The macro has a saved of its own.
(let ((saved 1) (spent 2))
  (swap! saved spent)
  (list saved spent))
