;;; `~a`, `~s` and `~v` with their keywords. A call that has none goes to the primitive of the same name.

(define (~a #:separator [separator ""] #:width [width #f]
            #:max-width [most (or width +inf.0)] #:min-width [least (or width 0)]
            #:limit-marker [marker ""] #:limit-prefix? [cut-start? #f] #:align [align 'left]
            #:pad-string [padding " "] #:left-pad-string [left padding] #:right-pad-string [right padding]
            . items)
  (%fit-text '~a (%map (lambda (item) (~a item)) items) separator most least marker cut-start? align left right))

(define (~s #:separator [separator " "] #:width [width #f]
            #:max-width [most (or width +inf.0)] #:min-width [least (or width 0)]
            #:limit-marker [marker "..."] #:limit-prefix? [cut-start? #f] #:align [align 'left]
            #:pad-string [padding " "] #:left-pad-string [left padding] #:right-pad-string [right padding]
            . items)
  (%fit-text '~s (%map (lambda (item) (~s item)) items) separator most least marker cut-start? align left right))

(define (~v #:separator [separator " "] #:width [width #f]
            #:max-width [most (or width +inf.0)] #:min-width [least (or width 0)]
            #:limit-marker [marker "..."] #:limit-prefix? [cut-start? #f] #:align [align 'left]
            #:pad-string [padding " "] #:left-pad-string [left padding] #:right-pad-string [right padding]
            . items)
  (%fit-text '~v (%map (lambda (item) (~v item)) items) separator most least marker cut-start? align left right))

;; Padding repeats from the outer edge inward.
(define (%padding who pattern size from-end?)
  (unless (non-empty-string? pattern) (%reject who "a string to pad with" pattern))
  (let ((shift (if from-end? size 0)))
    (build-string size (lambda (at) (string-ref pattern (modulo (- at shift) (string-length pattern)))))))

(define (%fit-text who texts separator most least marker cut-start? align left right)
  (unless (eqv? most +inf.0) (%count who most))
  (unless (<= (%count who least) most) (%reject who "a minimum width no greater than the maximum" least))
  (unless (<= (string-length (%string who marker)) most) (%reject who "a limit marker that fits the width" marker))
  (unless (memq align '(left center right)) (%reject who "'left, 'center or 'right to align by" align))
  (let* ((text (string-join texts (%string who separator)))
         (size (string-length text))
         (kept (- most (string-length marker)))
         (room (max 0 (- least size)))
         (before (case align ((left) 0) ((right) room) (else (quotient room 2)))))
    (cond ((<= size most)
           (string-append (%padding who left before #f) text (%padding who right (- room before) #t)))
          (cut-start? (string-append marker (substring text (- size kept))))
          (else (string-append (substring text 0 kept) marker)))))
