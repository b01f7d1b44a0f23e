#include "explain/rules/table.hpp"

namespace ribcage::rules {
namespace {

constexpr uint16_t kBranching = kFromL2 | kFromLet;
constexpr const char* kIf = "(if e₁ e₂ e₃)";
constexpr const char* kInfixIf = "if e₁ then e₂ else e₃";
constexpr const char* kCond = "(cond (t₁ e₁) … (else e))";
constexpr const char* kInfixCond = "cond t₁ ==> e₁ … end";

constexpr Rule kControlRules[] = {
    {"if-true", kBranching, kAlways, "", kIf, kInfixIf, "{e₁|ρ|v₁|σ₀|σ₁}\nv₁ @true\n{e₂|ρ|v|σ₁|σ₂}",
     "{$|ρ|v|σ₀|σ₂}", "The other branch is never evaluated. @false",
     "The test gave {v}<, which counts as true{truthy}>, so <{missing}there is nothing more to do|<{next} is "
     "next|the first branch is taken>>"},
    {"if-false", kBranching, kAlways, "", kIf, kInfixIf, "{e₁|ρ|#f|σ₀|σ₁}\n{e₃|ρ|v|σ₁|σ₂}", "{$|ρ|v|σ₀|σ₂}",
     "The other branch is never evaluated.",
     "The test gave #f, so <{missing}there is nothing more to do|<{next} is next|the other branch is "
     "taken>>"},

    {"cond", kBranching, kEager, "", kCond, kInfixCond,
     "{tᵢ|ρ|#f|σᵢ₋₁|σᵢ′} for each i < k\n{eᵢ|ρ|vᵢ|σᵢ′|σᵢ} for each i < k\n{tₖ|ρ|u|σₖ₋₁|σₖ′}, u "
     "@true\n{eₖ|ρ|v|σₖ′|σₖ}",
     "{$|ρ|v|σ₀|σₖ}",
     "Each consequent is evaluated along with its test. An unwanted value is thrown away, but its errors and "
     "effects are not. @exhausted",
     "The test {test} gave {v}, so its consequent<{true}, already evaluated, is the answer| was evaluated "
     "for nothing>"},
    {"cond", kBranching, kAlways, "", kCond, kInfixCond,
     "{tᵢ|ρ|#f|σᵢ₋₁|σᵢ} for each i < k\n{tₖ|ρ|u|σₖ₋₁|σₖ}, u @true\n{eₖ|ρ|v|σₖ|σ′}", "{$|ρ|v|σ₀|σ′}",
     "The first true test chooses its consequent; no other consequent is evaluated. @exhausted",
     "The test {test} gave {v}<{truthy}, which counts as true>, so its clause is <{true}taken|skipped><; "
     "{next} is next>"},

    {"and-false", kLex, kAlways, "", "(AND e₁ e₂)", "", "{e₁|ρ|#f}", "{$|ρ|#f}",
     "A false first operand decides; the second is not evaluated.", "{test} is #f, so the AND is #f at once"},
    {"and-true", kLex, kAlways, "", "(AND e₁ e₂)", "", "{e₁|ρ|#t}\n{e₂|ρ|v}", "{$|ρ|v}",
     "After a true first operand, the second decides.", "{test} is #t, so {next} decides the AND"},
    {"or-true", kLex, kAlways, "", "(OR e₁ e₂)", "", "{e₁|ρ|#t}", "{$|ρ|#t}",
     "A true first operand decides; the second is not evaluated.", "{test} is #t, so the OR is #t at once"},
    {"or-false", kLex, kAlways, "", "(OR e₁ e₂)", "", "{e₁|ρ|#f}\n{e₂|ρ|v}", "{$|ρ|v}",
     "After a false first operand, the second decides.", "{test} is #f, so {next} decides the OR"},

    {"and-false", kFromL3, kAlways, "", "(and e₁ … eₙ)", "", "{eᵢ|ρ|vᵢ}, vᵢ ≠ #f for each i < k\n{eₖ|ρ|#f}",
     "{$|ρ|#f}", "The first #f ends it; the rest is not evaluated.",
     "{test} gave #f, so the and stops with #f"},
    {"and-true", kFromL3, kAlways, "", "(and e₁ … eₙ)", "", "{eᵢ|ρ|vᵢ}, vᵢ ≠ #f for each i < n\n{eₙ|ρ|v}",
     "{$|ρ|v}", "The last operand gives the value; with none, it is #t.",
     "{test} gave {v}, so the and goes on< to {next}>"},
    {"or-true", kFromL3, kAlways, "", "(or e₁ … eₙ)", "", "{eᵢ|ρ|#f} for each i < k\n{eₖ|ρ|v}, v ≠ #f",
     "{$|ρ|v}", "The first value that is not #f ends it; the rest is not evaluated.",
     "{test} gave {v}, so the or stops with that"},
    {"or-false", kFromL3, kAlways, "", "(or e₁ … eₙ)", "", "{eᵢ|ρ|#f} for each i < n\n{eₙ|ρ|v}", "{$|ρ|v}",
     "The last operand gives the value; with none, it is #f.",
     "{test} gave #f, so the or goes on< to {next}>"},

    {"begin", kScheme | kStore, kAlways, "", "(begin e₁ … eₙ)", "begin e₁; …; eₙ end",
     "{eᵢ|ρ|vᵢ|σᵢ₋₁|σᵢ} for each i", "{$|ρ|vₙ|σ₀|σₙ}",
     "Each is evaluated in turn, and the last gives the value."},
    {"begin", kFromL2, kAlways, "", "", "", "{eᵢ|ρ|vᵢ} for each i", "{e₁ … eₙ|ρ|vₙ}",
     "A body may have several expressions: each is evaluated in turn, and the last gives the value."},

    {"when", kScheme, kAlways, "", "(when t e …)\n(unless t e …)", "", "", "", "An if with one branch."},
    {"case", kScheme, kAlways, "case", "(case e ((datum …) e …) … (else e …))", "", "", "",
     "Takes the first clause that lists the value.",
     "The value is <{true}|not >among {test}<, so {next} is next>"},
    {"loop", kScheme, kAlways, "do", "(let f ((x e) …) b)\n(do ((x e step) …) (t e …) e …)", "", "", "",
     "A recursive procedure that is called at once; each round is a tail call.",
     "<The test {test} gave {v}, so the loop <{true}ends|goes on>|A round of the loop begins: {new} extends "
     "{parent}<, with {bindings}>>"},
    {"quasiquote", kScheme, kAlways, "quasiquote", "`(datum ,e ,@e …)", "", "", "",
     "Quoted data with the values of the marked expressions put in."},
    {"promise", kScheme, kAlways, "delay cons-stream", "(delay e)\n(cons-stream e₁ e₂)", "", "", "",
     "A promise evaluates its expression when it is first forced, and keeps the value."},
    {"cases", kScheme, kAlways, "cases define-datatype type-case define-type",
     "(define-datatype t t? (variant (field pred) …) …)\n(cases t e (variant (x …) e …) … (else e …))", "",
     "", "", "cases takes the clause for the value's variant, and binds its fields in a new frame.",
     "The value's variant is <{true}|not >{test}"},
    {"let-values", kScheme, kAlways, "let-values", "(let-values (((x …) e) …) b)", "", "", "",
     "A let whose right-hand sides each give several values."},
    {"handle", kScheme, kAlways, "with-handlers", "(with-handlers ((pred handler) …) b)", "", "", "",
     "If the body raises a value, the first handler whose predicate accepts it gives the answer.",
     "<{raised}An error is raised, and a handler takes over>"},
    {"jump", kScheme, kAlways, "let/cc", "(let/cc k b)", "", "", "",
     "A continuation is the pending work. Calling one drops what is pending now and resumes what was pending "
     "then.",
     "The pending work is replaced by a continuation's<{own}, which receives {v}>"},
};

constexpr Rule kProgramRules[] = {
    {"define", kFromL1, kAlways, "", "(define x e)", "", "{e|ρ|v}\nx is bound to v in ρ", "{$|ρ|void}",
     "A definition has no value. At top level it may replace an earlier one.",
     "{x} is bound to {v} in {found}"},
    {"define-procedure", kScheme, kAlways, "", "(define (f x₁ … xₙ) b)", "", "", "",
     "Short for defining f as a lambda. Definitions inside a body join the frame of its call."},
    {"check", kFromL1, kAlways, "", "e --> datum", "", "", "",
     "At top level, a check: the value is compared with the datum.",
     "<{passes}The check passes: {e} gives {actual}|<The check fails: {e} gives {actual}, not {expected}|The "
     "value of {e} is checked>>"},
    {"error", kAll, kAlways, "", "", "", "a premise is ⊥, or no rule fits", "(value-of e ρ@store) = ⊥",
     "An error ends the run: every judgement that waits for this one fails too.", "{message}"},
    {"start", kAll, kAlways, "", "", "", "", "", "", "Ready to evaluate< {e}>< in {frame}>"},
    {"result", kAll, kAlways, "", "", "", "", "", "",
     "<The value of {e} is {v}|{e} is done, and has no value>"},
};

}  // namespace

std::span<const Rule> controlRules() { return kControlRules; }
std::span<const Rule> programRules() { return kProgramRules; }

}  // namespace ribcage::rules
