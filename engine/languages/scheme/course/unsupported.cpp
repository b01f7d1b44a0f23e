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
    {"A program cannot open files. Put the text in a string, and read it with `open-input-string`.",
     " build-path call-with-input-file call-with-output-file command-line current-command-line-arguments "
     "current-directory delete-file directory-list display-to-file dynamic-require file->lines file->list "
     "file->string file->value file-exists? getenv load/cd open-input-file open-output-file transcript-off "
     "transcript-on with-input-from-file with-output-to-file write-to-file "},
    {"There are strings, but no byte strings.",
     " byte-pregexp byte-regexp byte? bytes bytes->list bytes->string/utf-8 bytes-append bytes-length "
     "bytes-ref bytes-set! bytes? bytevector bytevector? list->bytes make-bytes make-bytevector read-byte "
     "read-bytes string->bytes/utf-8 string->utf8 utf8->string write-byte write-bytes "},
    {"Of the control operators there are `call/cc`, `let/cc`, `dynamic-wind`, the handlers and "
     "`parameterize`.",
     " abort-current-continuation call-with-composable-continuation call-with-continuation-barrier "
     "call-with-continuation-prompt continuation-mark-set->list continuation-mark-set-first "
     "default-continuation-prompt-tag error-display-handler failure-cont install-eopl-exception-handler "
     "make-continuation-prompt-tag parameterize* uncaught-exception-handler with-continuation-mark "
     "within-continuation "},
    {"There are no threads.",
     " channel-get channel-put current-thread kill-thread make-channel make-semaphore parallel-execute "
     "semaphore-post semaphore-wait sleep thread thread-receive thread-send thread-wait "},
    {"There are no classes. A procedure that takes messages, or a `struct`, can stand in for an object.",
     " class class* define/augment define/override define/private define/public get-field interface is-a? "
     "make-object new object% send send* super-new "},
    {"There are no windows or pictures. `(run-tests suite)` runs a suite, and its checks are marked in the "
     "margin.",
     " big-bang graphics-draw-line make-graphics-device make-gui-runner open-graphics open-viewport "
     "test/gui "},
    {"Macros are written with `syntax-rules`.",
     " datum->syntax define-for-syntax define-match-expander define-syntax-parameter expand-once "
     "generate-temporaries syntax->datum syntax->list syntax-e syntax-parameterize syntax? with-syntax "},
    {"Define it yourself, or do without it.",
     " append-reverse! box-immutable break! car+cdr char-general-category concatenate! current-date "
     "current-print current-pseudo-random-generator define-struct/contract define-type-alias delay/name "
     "delay/strict delete-duplicates! drop-right! error-print-width for/weak-set hash-filter "
     "hash-intersect hash-iterate-first hash-iterate-key hash-iterate-next hash-iterate-value hashalw "
     "in-immutable-hash in-immutable-set in-mutable-hash in-mutable-set length+ local-require "
     "lset-difference! lset-union! make-custom-hash make-do-sequence make-keyword-procedure "
     "make-pseudo-random-generator make-struct-type mlistof pair-fold pair-for-each parameter? partition! "
     "print-as-expression print-graph print-mpair-curly-braces procedure-reduce-arity raise-range-error "
     "random-sample regexp-try-match run-test seconds->date sequence-generate sequence-tail set/c span! "
     "split-at! split-common-prefix stream-lazy take! take-while! test-suite* time-apply unzip1 unzip3 "
     "vector->values vector-set*! vector-split-at-right weak-set with-timings xcons ~.a ~.s ~.v "},
};

}  // namespace

std::optional<Diagnostic> unsupportedName(std::string_view name) {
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
