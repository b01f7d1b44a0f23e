;;; Characters and digits.

(define (%character who value) (if (char? value) value (%reject who "a character" value)))

(define (char->digit character [radix 10]) (string->number (string (%character 'char->digit character)) radix))

(define (digit->char digit [radix 10])
  (and (< -1 (%exact-integer 'digit->char digit) radix) (string-ref (number->string digit radix) 0)))

;; After 0 come the zeros of Arabic, Persian and full-width text.
(define (digit-value character)
  (let next ((zeros '(#x30 #x660 #x6F0 #xFF10)))
    (and (pair? zeros)
         (let ((digit (- (char->integer (%character 'digit-value character)) (car zeros))))
           (if (<= 0 digit 9) digit (next (cdr zeros)))))))

(define (char-ascii? character) (char<? (%character 'char-ascii? character) #\x80))
(define (char-alphanumeric? character)
  (or (char-alphabetic? (%character 'char-alphanumeric? character)) (char-numeric? character)))
(define (char-blank? character)
  (and (char-whitespace? (%character 'char-blank? character))
       (not (memv (char->integer character) '(10 11 12 13 #x85 #x2028 #x2029)))))
