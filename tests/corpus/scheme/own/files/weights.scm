(define ounces-per-pound 16)
