;;; What the constructors of structs need.

;; Each guard sees the fields of its own struct, and the parent's comes after the child's.
(define (%guard-fields type name fields)
  (if (or (null? type) (symbol? type))
      fields
      (let ((guard (%field type 1)) (size (%field type 2)))
        (%guard-fields (%field type 0)
                       name
                       (if guard
                           (append (%values->list (apply guard (append (take fields size) (list name))) size)
                                   (list-tail fields size))
                           fields)))))
