;;; Numbers laid out as text.

(define (%is-below-zero? x) (or (< x 0) (eqv? x -0.0)))

;; `text`, after as many repetitions of `fill` as make it `width` long.
(define (%padded text width fill)
  (string-append (build-string (max 0 (- width (string-length text)))
                               (lambda (at) (string-ref fill (remainder at (string-length fill)))))
                 text))

(define (real->decimal-string x [places 2])
  (let* ((size (exact (abs (%finite 'real->decimal-string x))))
         (scaled (round (* size (expt 10 (%count 'real->decimal-string places)))))
         (digits (%padded (number->string scaled) (+ places 1) "0"))
         (point (- (string-length digits) places)))
    (string-append (if (%is-below-zero? x) "-" "") (substring digits 0 point) "." (substring digits point))))

;; The last of `sizes` is that of the rightmost group, and the first is used again as often as needed.
(define (%grouped digits sizes separator)
  (let next ((end (string-length digits)) (sizes (reverse sizes)) (groups '()))
    (let ((start (- end (car sizes))))
      (if (<= start 0)
          (apply string-append (substring digits 0 end) groups)
          (next start (if (null? (cdr sizes)) sizes (cdr sizes))
                (list* separator (substring digits start end) groups))))))

;; What stands before and after the digits.
(define (%sign-marks x style)
  (let* ((marks (case style
                  ((#f) '("" "" "-"))
                  ((+) '("+" "" "-"))
                  ((++) '("+" "+" "-"))
                  ((parens) '("" "" ("(" ")")))
                  (else (if (list? style) style (%reject '~r "a sign of #f, '+, '++ or 'parens" style)))))
         (mark (list-ref marks (cond ((%is-below-zero? x) 2) ((zero? x) 1) (else 0)))))
    (if (string? mark) (list mark "") mark)))

(define (~r x #:sign [sign #f] #:base [base 10] #:precision [precision 6] #:notation [notation 'positional]
            #:min-width [min-width 1] #:pad-string [pad-string " "] #:groups [groups '(3)] #:group-sep [group-sep ""]
            #:decimal-sep [decimal-sep "."])
  (define radix (if (pair? base) (cadr base) base))
  (define places (%count '~r (if (pair? precision) (cadr precision) precision)))
  (define unit (expt radix places))
  (define size (abs (%finite '~r x)))
  (define (digits n) ((if (pair? base) string-upcase values) (number->string n radix)))
  (define (nearest y) (exact-floor (+ y 1/2)))
  (define (with-point scaled)
    (let* ((all (substring (digits (+ unit (remainder scaled unit))) 1))
           (last (string-index-right all (lambda (c) (not (eqv? c #\0))))))
      (string-append (%grouped (digits (quotient scaled unit)) groups group-sep)
                     (cond ((pair? precision) (string-append decimal-sep all))
                           (last (string-append decimal-sep (substring all 0 (+ last 1))))
                           (else "")))))
  (define (positional)
    (let ((whole (exact-floor size)))
      (with-point (+ (* whole unit) (nearest (* (- size whole) unit))))))
  (define (exponential power)
    (let ((scaled (nearest (/ (* (exact size) unit) (expt radix power)))))
      (if (>= scaled (* radix unit))
          (exponential (+ power 1))
          (~a (with-point scaled) (if (= radix 10) "e" (~a "*" radix "^")) (if (< power 0) "-" "+")
              (%padded (number->string (abs power)) 2 "0")))))
  (let ((marks (%sign-marks x sign))
        (text (case (if (procedure? notation) (notation x) notation)
                ((positional) (positional))
                ((exponential) (exponential (if (zero? size) 0 (%order (exact size) radix))))
                (else (%reject '~r "a notation of 'positional or 'exponential" notation)))))
    (string-append (car marks) (%padded text min-width pad-string) (cadr marks))))

(define (~e . items)
  (define (cut text) (if (> (string-length text) 256) (string-append (substring text 0 253) "...") text))
  (apply string-append (add-between (%map (lambda (item) (cut (~v item))) items) " ")))
