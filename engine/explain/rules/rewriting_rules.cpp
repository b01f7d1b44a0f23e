#include "explain/rules/table.hpp"

namespace ribcage::rules {
namespace {

constexpr uint16_t kWithLet = kFromL3 | kFromLet;
constexpr uint16_t kWithIf = kFromL2 | kFromLet;
constexpr uint16_t kWithLetrec = kFromL4 | kFromLetrec;
constexpr uint16_t kWithBinders = kFromL2 | kFromLet;

constexpr const char* kApplySentence =
    "<Put {bindings} in the body of the procedure|The call becomes the body of the procedure>";
constexpr const char* kUnfoldSentence = "Unfold `{x}` once: the call becomes its body<, with {bindings}>";
constexpr const char* kAndSentence =
    "<{decided}An operand is false, so the whole is false|No operand is false so far, so what is left "
    "decides>";
constexpr const char* kOrSentence =
    "<{decided}An operand is true, so the whole is `{r}`|No operand is true so far, so what is left decides>";
constexpr const char* kShorthandSentence = "<`{e}` comes to `{r}`|`{e}` is carried out>";
constexpr const char* kSubstituteInLetSentence =
    "<Put {bindings} in the body of the let|The let becomes its body>";

// `v` stands for a value, and `b[v/x]` is b with v in place of each free x.
constexpr Rule kRewritingRules[] = {
    {"lookup", kLex, kAlways, "", "x → v", "", "the first pair for x holds v", "$",
     "A variable is replaced by its value in the association list.",
     "The association list makes `{x}` `{r}`"},
    {"lookup", kAll, kAlways, "", "x → v", "x → v", "x is defined as v", "$",
     "A defined name is replaced by its value. A procedure's name stays until it is called.",
     "`{x}` stands for `{r}`"},
    {"primitive", kLex, kAlways, "", "", "", "", "(NOT #t) → #f; (NOT #f) → #t",
     "NOT of a value is the other value.", "`{e}` is `{r}`"},
    {"primitive", kAll, kAlways, "", "(op v₁ … vₙ) → v", "op(v₁, …, vₙ) → v", "op gives v for v₁ … vₙ", "$",
     "A primitive is applied once all its operands are values, which are found from left to right.",
     "<{same}`{e}` makes a value, which is written the same way|<`{e}` gives `{r}`|`{e}` is carried out>>"},

    {"apply", kProcedures, kByName, "", "((lambda (x₁ … xₙ) b) e₁ … eₙ) → b[e₁/x₁, …, eₙ/xₙ]",
     "(proc (x₁, …, xₙ) b e₁ … eₙ) → b[e₁/x₁, …, eₙ/xₙ]", "", "$",
     "Normal order: the operands replace the parameters as they stand, unevaluated.", kApplySentence},
    {"apply", kProcedures, kAlways, "", "((lambda (x₁ … xₙ) b) v₁ … vₙ) → b[v₁/x₁, …, vₙ/xₙ]",
     "(proc (x₁, …, xₙ) b v₁ … vₙ) → b[v₁/x₁, …, vₙ/xₙ]", "", "$",
     "Applicative order: the operands become values first, and then replace the parameters.", kApplySentence},
    {"unfold", kFromL2 | kFromLetrec, kByName, "", "(f e₁ … eₙ) → b[e₁/x₁, …, eₙ/xₙ]",
     "(f e₁ … eₙ) → b[e₁/x₁, …, eₙ/xₙ]", "f is defined with parameters x₁ … xₙ and body b", "$",
     "A named procedure is unfolded one call at a time, with its operands unevaluated.", kUnfoldSentence},
    {"unfold", kFromL2 | kFromLetrec, kAlways, "", "(f v₁ … vₙ) → b[v₁/x₁, …, vₙ/xₙ]",
     "(f v₁ … vₙ) → b[v₁/x₁, …, vₙ/xₙ]", "f is defined with parameters x₁ … xₙ and body b", "$",
     "A named procedure is unfolded one call at a time, so recursion needs no endless text.",
     kUnfoldSentence},
    {"rename", kWithBinders, kAlways, "", "(lambda (x) b) → (lambda (y) b[y/x])",
     "let x = e in b → let y = e in b[y/x]", "y is nowhere in the program", "$",
     "Any binder that would capture a name, or clash with a definition, first gets a fresh name.",
     "<{clash}`{x}` already names another definition, so this one is renamed `{fresh}`|An argument mentions "
     "`{x}`, which an inner `{x}` would capture, so that one is renamed `{fresh}`>"},
    {"reveal", kFromL2 | kFromLetrec, kAlways, "", "", "", "", "", "",
     "`{x}` is written out, because a name inside it must be renamed before the call"},

    {"if-true", kWithIf, kAlways, "", "(if v a b) → a", "if true then a else b → a", "", "$",
     "Only the branch that the test chooses is kept.",
     "The test is <`{different}`, which counts as >true, so the first branch is kept"},
    {"if-false", kWithIf, kAlways, "", "(if #f a b) → b", "if false then a else b → b", "", "$",
     "The other branch is never evaluated.", "The test is false, so the second branch is kept"},
    {"cond-true", kWithIf, kEager, "", "(cond (v w) …) → w", "cond true ==> w … end → w", "", "$",
     "Eager: the consequent has become a value along with its test.",
     "The test is true, so its consequent is kept"},
    {"cond-true", kWithIf, kAlways, "", "(cond (v e) …) → e", "cond true ==> e … end → e", "", "$",
     "The first clause whose test is true is chosen.",
     "The test is <`{different}`, which counts as >true, so its consequent is kept"},
    {"cond-false", kWithIf, kEager, "", "(cond (#f w) c …) → (cond c …)",
     "cond false ==> w c … end → cond c … end", "", "$",
     "Eager: the consequent is evaluated even though it is then dropped.",
     "The test is false, so its clause is dropped, value and all"},
    {"cond-false", kWithIf, kAlways, "", "(cond (#f e) c …) → (cond c …)",
     "cond false ==> e c … end → cond c … end", "", "$", "A clause whose test is false is dropped.",
     "The test is false, so its clause is dropped"},
    {"cond-else", kFromL2, kAlways, "", "(cond (else e)) → e", "", "", "$",
     "With no test left, else is chosen.", "No test was true, so the else clause is kept"},
    {"and", kLex, kAlways, "", "", "", "", "(AND #f e) → #f; (AND #t e) → e",
     "A false operand decides the whole; a true one is dropped.", kAndSentence},
    {"or", kLex, kAlways, "", "", "", "", "(OR #t e) → #t; (OR #f e) → e",
     "A true operand decides the whole; a false one is dropped.", kOrSentence},
    {"and", kFromL3, kAlways, "", "", "", "", "(and #f e …) → #f; (and v e …) → (and e …)",
     "A false operand decides the whole; any other is dropped.", kAndSentence},
    {"or", kFromL3, kAlways, "", "", "", "", "(or v e …) → v; (or #f e …) → (or e …)",
     "A true operand decides the whole; a false one is dropped.", kOrSentence},

    {"let", kFromL3, kByName, "", "(let ((x e) …) b) → b[e/x, …]", "", "", "$",
     "A let is a call, so in normal order its expressions are substituted unevaluated.",
     kSubstituteInLetSentence},
    {"let", kWithLet, kAlways, "", "(let ((x v) …) b) → b[v/x, …]", "let x = v … in b → b[v/x, …]", "", "$",
     "The values replace the names in the body.", kSubstituteInLetSentence},
    {"unpack", kFromLet, kAlways, "", "", "unpack x₁ … xₙ = list(v₁, …, vₙ) in b → b[v₁/x₁, …, vₙ/xₙ]", "",
     "$", "The items of the list replace the names in the body.",
     "The items of `{subject}` replace the names in the body"},
    {"letrec", kWithLetrec, kAlways, "", "(letrec ((f e) …) b) → b", "letrec f(x) = e … in b → b",
     "f … become definitions of the whole program", "$",
     "Recursive names are defined once, outside the term, and used by name.",
     "<{names} will be used by name, defined outside the term|The letrec becomes its body>"},
    {"define", kFromL1, kAlways, "", "(define x v)", "", "", "",
     "Once its expression is a value, a definition is kept for the forms after it.",
     "`{x}` now stands for `{subject}`"},
    {"assign", kScheme, kAlways, "", "", "", "", "", "", "The library's `{x}` now stands for `{subject}`"},
    {"begin", kFromL2 | kStore, kAlways, "", "(begin v e …) → (begin e …)",
     "begin v; e … end → begin e … end", "", "$", "Every value of a sequence but the last is dropped.",
     "The value `{subject}` is not used, so it is dropped"},

    {"spread", kScheme, kAlways, "", "(apply f '(v₁ … vₙ)) → (f v₁ … vₙ)", "", "", "$",
     "apply becomes a plain call.", "The list's items become the operands of a plain call"},
    {"eval", kScheme, kAlways, "", "(eval 'e) → e", "", "", "$", "eval turns data into code.",
     "The data becomes code"},
    {"library", kScheme, kAlways, "", "(map f '(v₁ … vₙ)) → '(w₁ … wₙ)", "",
     "(f v₁) becomes w₁, …, (f vₙ) becomes wₙ", "$",
     "A built-in such as map is one step. Each call that it makes of your procedures is rewritten first, on "
     "its own.",
     "<{same}`{e}` makes a value, which is written the same way|<`{e}` comes to `{r}`|`{e}` is carried "
     "out>>"},
    {"shorthand", kScheme, kAlways, "", "(case v … ((v …) e) …) → e", "", "", "$",
     "A derived form such as case or cases becomes, in one step, what it chooses or computes.",
     kShorthandSentence},
    {"shorthand", kFromProc, kAlways, "", "", "", "", "", "", kShorthandSentence},
    {"raise", kScheme, kAlways, "", "", "", "", "", "", "`{e}` fails, and a handler takes over"},

    {"start", kAll, kAlways, "", "", "", "", "", "",
     "<Nothing has been rewritten yet; `{e}` is first|There is nothing to rewrite>"},
    {"answer", kAll, kAlways, "", "v", "v", "", "",
     "A term that is a value cannot be rewritten: it is the answer.",
     "`{e}` is a value, so it is the answer"},
    {"check", kFromL1, kAlways, "", "", "", "", "", "",
     "<The check passes: `{passed}`|The check fails<: it expects `{expected}` but gets `{actual}`>>"},
    {"repeat", kAll, kAlways, "", "", "", "", "", "",
     "<The term is the same as {period} steps ago|The term is the same as before>, so the state repeats for "
     "ever"},
};

}  // namespace

std::span<const Rule> rewritingRules() { return kRewritingRules; }

}  // namespace ribcage::rules
