;;; Matching regular expressions, by backtracking.
;;;
;;; A matcher takes a text, a position and notes, and gives #f, or the end of the match paired with its notes.
;;; The notes are an association list, latest first: a group's number has its start and end. A link takes the
;;; matcher for what follows it, and gives the matcher for both.

(define (%regexp-accept text at notes) (cons at notes))

(define (%link-string part)
  (lambda (next)
    (lambda (text at notes) (and (%string-at? text part at) (next text (+ at (string-length part)) notes)))))

;; A greedy run of single characters, which needs no stack.
(define (%link-run test least most)
  (lambda (next)
    (lambda (text start notes)
      (let forward ((at start))
        (if (and (< at (string-length text)) (< (- at start) most) (test (string-ref text at)))
            (forward (+ at 1))
            (let back ((at at))
              (and (>= (- at start) least) (or (next text at notes) (back (- at 1))))))))))

(define (%link-repeat link least most greedy?)
  (lambda (next)
    (define key (list 'round))
    (define (round text at notes count)
      (define (more) (and (< count most) (body text at (cons (list* key count at) notes))))
      (cond ((< count least) (more))
            (greedy? (or (more) (next text at notes)))
            (else (or (next text at notes) (more)))))
    (define body
      (link (lambda (text at notes)
              (let ((begun (cdr (assq key notes))))
                (and (or (> at (cdr begun)) (< (car begun) least)) (round text at notes (+ (car begun) 1)))))))
    (lambda (text at notes) (round text at notes 0))))

(define (%link-tree tree next)
  (define (alone tree) (%link-tree tree %regexp-accept))
  (match tree
    ((list 'char test)
     (lambda (text at notes) (and (< at (string-length text)) (test (string-ref text at)) (next text (+ at 1) notes))))
    ((cons 'all trees) (%fold %link-tree next (reverse trees)))
    ((list 'any tree) (%link-tree tree next))
    ((cons 'any trees)
     (let ((matchers (%map (lambda (tree) (%link-tree tree next)) trees)))
       (lambda (text at notes) (%any (lambda (matcher) (matcher text at notes)) matchers))))
    ((list 'repeat (list 'char test) least most #t) ((%link-run test least most) next))
    ((list 'repeat tree least most greedy?) ((%link-repeat (lambda (next) (%link-tree tree next)) least most greedy?) next))
    ;; While a group is open, its start is noted under the negative of its number.
    ((list 'group number tree)
     (let ((body (%link-tree tree (lambda (text at notes)
                                    (next text at (cons (list* number (cdr (assv (- number) notes)) at) notes))))))
       (lambda (text at notes) (body text at (cons (cons (- number) at) notes)))))
    ((list 'place test) (lambda (text at notes) (and (test text at) (next text at notes))))
    ((list 'same number fold?)
     (lambda (text at notes)
       (let* ((part (%regexp-part text (%group-range notes number))) (end (and part (+ at (string-length part)))))
         (and part
              (<= end (string-length text))
              ((if fold? string-ci=? string=?) part (substring text at end))
              (next text end notes)))))
    ((list 'set? number) (lambda (text at notes) (and (assv number notes) (next text at notes))))
    ((list 'if test yes no)
     (let ((test (alone test)) (yes (%link-tree yes next)) (no (%link-tree no next)))
       (lambda (text at notes) (let ((found (test text at notes))) (if found (yes text at (cdr found)) (no text at notes))))))
    ((list 'behind tree)
     (let ((width (%regexp-width tree))
           (body (%link-tree tree (lambda (text at notes) (and (= at (cdr (assq tree notes))) notes)))))
       (lambda (text at notes)
         (let try ((size (car width)))
           (and (<= size (min at (cdr width)))
                (let ((found (body text (- at size) (cons (cons tree at) notes))))
                  (if found (next text at found) (try (+ size 1)))))))))
    ((list kind tree)
     (let ((body (alone tree)))
       (lambda (text at notes)
         (let ((found (body text at notes)))
           (if (eq? kind 'not)
               (and (not found) (next text at notes))
               (and found (next text (if (eq? kind 'cut) (car found) at) (cdr found))))))))))

(define (%group-range notes number) (let ((note (assv number notes))) (and note (cdr note))))
(define (%regexp-part text range) (and range (substring text (car range) (cdr range))))

;; The end of a whole pattern. An empty match is not found twice.
(define (%regexp-finish text at notes) (and (not (eqv? at (cdr (assq 'found-empty notes)))) (cons at notes)))

;; The notes of the first match from `start` on, in which group 0 is all of it, or #f.
(define (%regexp-search matcher text start found-empty)
  (let ((notes (list (cons 'found-empty found-empty))))
    (let next ((start start))
      (let ((found (matcher text start notes)))
        (cond (found (cons (list* 0 start (car found)) (cdr found)))
              (else (and (< start (string-length text)) (next (+ start 1)))))))))

;; Gives the text before the first match, that match's notes, the text before the next, and so on to the end.
;; After an empty match comes a longer one at the same place only if `longer?`: Racket's replacing skips it.
(define (%regexp-pieces matcher text all? longer?)
  (let next ((start 0) (found-empty #f) (pieces '()))
    (let* ((from (if (and found-empty (not longer?)) (+ start 1) start))
           (notes (and (or all? (null? pieces))
                       (<= from (string-length text))
                       (%regexp-search matcher text from found-empty))))
      (if notes
          (let ((begin (cadar notes)) (end (cddar notes)))
            (next end (and (= begin end) end) (list* notes (substring text start begin) pieces)))
          (reverse (cons (substring text start) pieces))))))

(define (%regexp-substitute matcher text all? replace)
  (apply string-append (%map (lambda (piece) (if (string? piece) piece (replace piece))) (%regexp-pieces matcher text all? #f))))
