// What Racket and MIT Scheme have and we do not, so that using it is not mistaken for a misspelling.
#include "languages/scheme/course/forms.hpp"
#include "syntax/messages.hpp"

namespace ribcage::course {
namespace {

struct Group {
  std::string_view hint;
  std::string_view names;  // each with a space on either side
};

constexpr Group kGroups[] = {
    {"A program has no ports: it reads only its own files, and all of its output goes to one place.",
     " call-with-input-file call-with-output-file call-with-output-string char-ready? close-input-port "
     "close-output-port current-directory current-input-port delete-file eof file->lines file->list "
     "file->string "
     "file-exists? get-output-string input-port? open-input-file open-input-string open-output-file "
     "open-output-string output-port? port->lines port->string port? read-byte read-string transcript-off "
     "transcript-on with-input-from-file with-input-from-string with-output-to-file with-output-to-string "},
    {"There are no complex numbers.", " angle conjugate make-polar make-rectangular "},
    {"Of the control operators there are `call/cc`, `let/cc`, `with-handlers` and `parameterize`.",
     " abort-current-continuation call-with-composable-continuation call-with-continuation-prompt "
     "install-eopl-exception-handler "
     "with-continuation-mark "},
    {"There are no threads.",
     " kill-thread make-semaphore parallel-execute semaphore-post semaphore-wait sleep thread thread-wait "},
    {"Use a list, or a hash table.",
     " list->set mutable-set set set? seteq set->list set-add set-add! set-count set-empty? set-intersect "
     "set-member? "
     "set-remove set-subtract set-union subset? for/set for*/set "},
    {"Of regular expressions there is `regexp-match?`.",
     " regexp-match regexp-match* regexp-match-positions regexp-quote regexp-replace regexp-replace* "
     "regexp-split "},
    {"Use `match`.", " define/match match* match-define match-lambda* match-let* match-letrec "},
    {"There are no windows. `(run-tests suite)` runs a suite, and its checks are marked in the margin.",
     " make-gui-runner test/gui "},
    {"Define it yourself, or do without it.",
     " char->digit default-object? dict-ref digit->char fresh-line make-initialized-list span "
     "alist-cons alist-copy alist-delete append-map! append-reverse bytes bytes? check-random "
     "circular-list class combinations conjoin "
     "define/contract define/provide-test-suite define-structure define-type del-assoc del-assq delete! "
     "disjoin dotted-list? dropf-right dynamic-require "
     "exact-integer-sqrt filter! for*/hash for*/last for*/product for/lists for/stream group-by "
     "implies in-combinations in-cycle in-inclusive-range in-indexed in-lines in-permutations "
     "inclusive-range "
     "indexes-of indexes-where integer-length keyword? list-prefix? lset-adjoin lset-difference "
     "lset-intersection lset-union make-test-suite map! mappend! mlist-tail "
     "mmember mmemq named-lambda nand negative-integer? nonnegative-integer? nor object-name "
     "order-of-magnitude "
     "permutations positive-integer? pretty-format pretty-print-columns procedure-arity "
     "procedure-arity-includes? procedure-rename proper-list? remf "
     "remf* "
     "remq* require/expose run-test sequence->list sort! split-at-right splitf-at stream* "
     "stream-andmap stream-count stream-fold stream-ormap string->keyword string->uninterned-symbol "
     "string-append* string-index string-map string-pad-left string-pad-right string-titlecase "
     "struct->vector "
     "struct-copy takef-right test-check test-within trace-define trace-lambda trace-let "
     "thunk type-case unfold vector-argmax vector-argmin vector-binary-search vector-copy! vector-count "
     "vector-drop "
     "vector-empty? vector-grow vector-map! vector-sort! vector-take ~e ~r "},
};

}  // namespace

std::optional<Diagnostic> unsupportedName(std::string_view name) {
  if (name.starts_with("#:")) {
    return Diagnostic{ErrorKind::NotInLanguage,
                      phrase("The keyword argument `{}` is not supported.", excerpt(name))};
  }
  if (name.empty() || name.find(' ') != std::string_view::npos) return std::nullopt;
  const std::string word = phrase(" {} ", name);
  for (const Group& group : kGroups) {
    if (group.names.find(word) == std::string_view::npos) continue;
    return Diagnostic{
        ErrorKind::NotInLanguage, phrase("`{}` is not supported.", name), {}, std::string(group.hint)};
  }
  return std::nullopt;
}

}  // namespace ribcage::course
