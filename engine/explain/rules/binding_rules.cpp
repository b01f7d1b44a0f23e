#include "explain/rules/table.hpp"

namespace ribcage::rules {
namespace {

constexpr Rule kVariableRules[] = {
    {"const", kFromL1 | kFromLet, kAlways, "", "n\n#t\n#f", "n", "", "{n|ρ|n}",
     "A constant is its own value.", "<{literal}{e} is its own value|{e} gives {v}>"},
    {"quote", kFromL3, kAlways, "quote", "'datum\n\"string\"", "", "", "{'datum|ρ|datum}",
     "Quoted data is a value as it stands; nothing inside it is evaluated.", "{e} is quoted data: {v}"},

    {"var", kLex, kAlways, "", "x", "", "the first pair for x in ρ holds v", "{$|ρ|v}",
     "The first pair for a name wins; 0 is false and 1 is true.",
     "The first pair for {x} in the association list makes it {v}"},
    {"var", kAll, kNameless, "", "x", "x",
     "x has the address (d, p)\nposition p of the rib d out from ρ @holds", "{$|ρ|v}",
     "A variable becomes a lexical address before the run, so a lookup compares no names.",
     "<{x} is at address {address}, which from {frame} is in {found}|{x} is global, so it is in {found}><, "
     "at location {location}>: {v}"},
    {"var", kAll, kProcedural, "", "x", "x", "(ρ x) @answers", "{$|ρ|v}",
     "An environment is a procedure: it answers for its own names and calls the one it extends for the rest.",
     "<{x} is handed on by {passed}; the call to {found} answers|{found} is called with {x} and answers>< "
     "location {location}, which holds> {v}"},
    {"var", kAll, kChain, "", "x", "x", "ρ(x) @is", "{$|ρ|v}",
     "A lookup follows the chain one binding at a time, and the first with the name wins.",
     "<The chain is followed past {skipped}; {x} is found in {found}|{x} is found at once, in {found}><, at "
     "location {location}>: {v}"},
    {"var", kAll, kAlways, "", "x", "x", "ρ(x) @is", "{$|ρ|v}",
     "A lookup searches the current frame, then each frame that it extends; the nearest binding wins.",
     "<{x} is not in {passed}; found in {found}|{x} is found in {found}><, at location {location}>: {v}"},

    {"var-rec", kFromL4 | kFromLetrec, kRebuild, "", "", "",
     "f is found in ρ′ = (extend-env-rec f (x₁…xₙ) b ρ″)", "{f|ρ|⟨x₁…xₙ, b, ρ′⟩}",
     "A recursive binding keeps only code, so each lookup builds a new closure over the frame where it is "
     "found.",
     "<{x} is not in {passed}; found in {found}|{x} is found in {found}>, which keeps only its code, so a "
     "new closure is built: {v}"},

    {"force", kProcedures, kByName, "", "", "", "ρ(x) @thunk\n{e|ρ′|v|σ₀|σ₁}", "{x|ρ|v|σ₀|σ₁}",
     "Every use of a delayed operand evaluates it again, in the environment of the call.",
     "{x} is a thunk in {found}, so {thunk} is evaluated now, in {new}",
     "The thunk gives {v} for {x}, and stays a thunk"},
    {"force", kProcedures, kByNeed, "", "", "", "ρ(x) @thunk\n{e|ρ′|v|σ₀|σ₁}\nv replaces the thunk",
     "{x|ρ|v|σ₀|σ₁}", "The first use of a delayed operand evaluates it; later uses find the value.",
     "{x} is a thunk in {found}, so {thunk} is evaluated now, in {new}",
     "The thunk gives {v}, which {x} keeps from now on"},
    {"delay", kProcedures, kDelayed, "", "", "", "", "(operand e ρ) = thunk(e, ρ)",
     "An operand is not evaluated at the call: it is packed with the caller's environment.",
     "{e} is not evaluated yet: it becomes a thunk over {frame}"},
    {"share", kFromProc, kDelayed, "", "", "", "", "(operand x ρ) = ρ(x)",
     "An operand that is a variable passes what the variable denotes, unevaluated.",
     "The operand {x} is a variable, so its binding in {found} is shared, not read"},
    {"share", kProcedures, kByReference, "", "", "", "", "(operand x ρ) = ρ(x)",
     "An operand that is a variable passes its location, so assigning to the parameter assigns to it.",
     "The operand {x} passes its location<, {location},> and not a copy of its value<, {v}>"},
};

constexpr const char* kLetSentence = "{new} extends {parent} with <{bindings}|no bindings>";
constexpr const char* kLetClosing = "The body gives {v}; back in {new}";
constexpr const char* kCallSentence =
    "<Tail call{tail} of|Call> {callee}: {new} extends {parent}, @whose<, with {bindings}>";
constexpr const char* kCallClosing =
    "<{named}{x}|The procedure> returns <{v}|no value> to <{library}the library procedure that called "
    "it|{new}>";

constexpr Rule kBindingRules[] = {
    {"let", kFromL3, kDelayed, "", "(let ((x₁ e₁) … (xₙ eₙ)) b)", "",
     "vᵢ = (operand eᵢ ρ) for each i\n{b|@valuesρ|v}", "{$|ρ|v}",
     "A let is a call, so its right-hand sides are delayed as operands are.", kLetSentence, kLetClosing},
    {"let", kLocations, kAlways, "", "", "let x₁ = e₁ … xₙ = eₙ in b",
     "{eᵢ|ρ|vᵢ|σᵢ₋₁|σᵢ} for each i\n{b|@locationsρ|v|[l₁=v₁, …, lₙ=vₙ]σₙ|σ′}", "{$|ρ|v|σ₀|σ′}",
     "Each value goes into a new location, and the body runs in a new @frame that names those locations.",
     kLetSentence, kLetClosing},
    {"let", kFromL3 | kFromLet, kAlways, "", "(let ((x₁ e₁) … (xₙ eₙ)) b)", "let x₁ = e₁ … xₙ = eₙ in b",
     "{eᵢ|ρ|vᵢ|σᵢ₋₁|σᵢ} for each i\n{b|@valuesρ|v|σₙ|σ′}", "{$|ρ|v|σ₀|σ′}",
     "The right-hand sides are evaluated outside the let; the body runs in a new @frame.", kLetSentence,
     kLetClosing},
    {"let*", kScheme | kFromLet, kAlways, "", "(let* ((x₁ e₁) … (xₙ eₙ)) b)", "let* x₁ = e₁ … xₙ = eₙ in b",
     "", "", "One let inside another, so each right-hand side sees the names before it."},
    {"unpack", kFromLet, kAlways, "", "", "unpack x₁ … xₙ = e in b",
     "{e|ρ|(v₁ … vₙ)|σ₀|σ₁}\n{b|@boundρ|v|@filledσ₁|σ₂}", "{$|ρ|v|σ₀|σ₂}",
     "The list must have one element for each name.", kLetSentence, kLetClosing},

    {"lambda", kFromL2, kAlways, "", "(lambda (x₁ … xₙ) b)", "", "", "{$|ρ|@made}", "@keeps", "@closes"},
    {"proc", kFromProc, kAlways, "", "", "proc (x₁, …, xₙ) b", "", "{$|ρ|@made}", "@keeps", "@closes"},
    {"letproc", kFromProc, kAlways, "", "", "letproc f(x₁, …, xₙ) = b in e", "", "",
     "A let that binds f to a procedure. f is not in scope in its own body."},
    {"traceproc", kFromProc, kAlways, "", "", "traceproc (x₁, …, xₙ) b", "", "",
     "A procedure that writes a line on entry and on exit."},

    {"call", kLocations, kDelayed, "", "", "(e₀ e₁ … eₙ)",
     "{e₀|ρ|@called|σ₀|σ₁}\nlᵢ holds or is (operand eᵢ ρ), giving σ₂\n{b|@locations@base|v|σ₂|σ₃}",
     "{$|ρ|v|σ₀|σ₃}", "No operand is evaluated. The body runs in a new @frame that extends @whose.",
     kCallSentence, kCallClosing},
    {"call", kProcedures, kDelayed, "", "(e₀ e₁ … eₙ)", "(e₀ e₁ … eₙ)",
     "{e₀|ρ|@called|σ₀|σ₁}\nvᵢ = (operand eᵢ ρ) for each i\n{b|@values@base|v|σ₁|σ₂}", "{$|ρ|v|σ₀|σ₂}",
     "No operand is evaluated. The body runs in a new @frame that extends @whose.", kCallSentence,
     kCallClosing},
    {"call", kProcedures, kByReference, "", "(e₀ e₁ … eₙ)", "(e₀ e₁ … eₙ)",
     "{e₀|ρ|@called|σ₀|σ₁}\nlᵢ is ρ(eᵢ) for a variable, else new with the value of "
     "eᵢ\n{b|@locations@base|v|σ₂|σ₃}",
     "{$|ρ|v|σ₀|σ₃}",
     "A variable operand shares its location. The body runs in a new @frame that extends @whose.",
     kCallSentence, kCallClosing},
    {"call", kLocations, kAlways, "", "", "(e₀ e₁ … eₙ)",
     "{e₀|ρ|@called|σ|σ₀}\n{eᵢ|ρ|vᵢ|σᵢ₋₁|σᵢ} for each i\n{b|@locations@base|v|[l₁=v₁, …, lₙ=vₙ]σₙ|σ′}",
     "{$|ρ|v|σ|σ′}",
     "Each operand's value is copied into a new location. The body runs in a new @frame that extends @whose.",
     kCallSentence, kCallClosing},
    {"call", kProcedures, kAlways, "", "(e₀ e₁ … eₙ)", "(e₀ e₁ … eₙ)",
     "{e₀|ρ|@called|σ|σ₀}\n{eᵢ|ρ|vᵢ|σᵢ₋₁|σᵢ} for each i\n{b|@values@base|v|σₙ|σ′}", "{$|ρ|v|σ|σ′}",
     "Operator and operands are evaluated from left to right. The body runs in a new @frame that extends "
     "@whose.",
     kCallSentence, kCallClosing},

    {"letrec", kFromL4 | kFromLetrec, kRebuild, "", "(letrec ((f (lambda (x₁ … xₙ) b)) …) e)",
     "letrec f(x₁, …, xₙ) = b … in e", "{e|(extend-env-rec f (x₁…xₙ) b ρ)|v|σ₀|σ₁}", "{$|ρ|v|σ₀|σ₁}",
     "The new @frame keeps each procedure's code; no closure is made until a lookup.",
     "<{initialised} in {found} gets its value, {v}|{new} extends {parent} and <{filled}keeps the code of "
     "{names}, with no closure yet|has room for {names}>>",
     kLetClosing},
    {"letrec", kFromL4 | kFromLetrec, kAlways, "", "(letrec ((f (lambda (x₁ … xₙ) b)) …) e)",
     "letrec f(x₁, …, xₙ) = b … in e", "ρ′ = @knot\n{e|ρ′|v|@tiedσ₀|σ₁}", "{$|ρ|v|σ₀|σ₁}",
     "The new @frame comes first, so that each closure made in it can point back at it.",
     "<{initialised} in {found} gets its value, {v}|{new} extends {parent} <{filled}with {names}: each "
     "closure points back at {new}|and has room for {names}>>",
     kLetClosing},
};

}  // namespace

std::span<const Rule> variableRules() { return kVariableRules; }
std::span<const Rule> bindingRules() { return kBindingRules; }

}  // namespace ribcage::rules
