;;; Making symbols.

(define (symbol-append . symbols) (string->symbol (apply string-append (%map symbol->string symbols))))

(define %symbols-made 0)

(define (string->uninterned-symbol name)
  (set! %symbols-made (+ %symbols-made 1))
  (%uninterned (%string 'string->uninterned-symbol name) %symbols-made))

(define (gensym [prefix "g"]) (string->uninterned-symbol (~a prefix (+ 1001 %symbols-made))))
(define (generate-uninterned-symbol [prefix "g"]) (gensym prefix))
