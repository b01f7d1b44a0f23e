#include "explain/rules/table.hpp"

namespace ribcage::rules {
namespace {

constexpr const char* kOneOperand = "{e|ρ|v|σ₀|σ₁}";
constexpr const char* kTwoOperands = "{e₁|ρ|v₁|σ₀|σ₁}\n{e₂|ρ|v₂|σ₁|σ₂}";
constexpr const char* kOperands = "{eᵢ|ρ|vᵢ|σᵢ₋₁|σᵢ} for each i";

constexpr Rule kOperatorRules[] = {
    {"primitive", kFromL1, kAlways, "", "(p e₁ … eₙ)", "", "p is a primitive\n{eᵢ|ρ|vᵢ} for each i",
     "{$|ρ|p(v₁, …, vₙ)}", "The operands are evaluated from left to right; a primitive makes no frame.",
     "<{applied} gives {v}|{applied} is done, and has no value>"},
    {"primitive", kLex | kFromLet, kAlways, "", "", "", "", "", "", "{applied} gives {v}"},
    {"library", kScheme, kAlways, "", "", "",
     "p is a library procedure\n{eᵢ|ρ|vᵢ} for each i\n(apply f u …) = w for each call that p makes to the "
     "program's own f",
     "{(p e₁ … eₙ)|ρ|p(v₁, …, vₙ)}",
     "A procedure such as map is written in Scheme, but its own work takes no steps."},
    {"not", kLex, kAlways, "not", "(NOT e)", "", kOneOperand, "{$|ρ|¬v}",
     "NOT turns #t into #f and #f into #t."},

    {"diff", kFromLet, kAlways, "-", "", "-(e₁, e₂)", kTwoOperands, "{$|ρ|⌈⌊v₁⌋ − ⌊v₂⌋⌉|σ₀|σ₂}",
     "Both operands must be numbers. ⌊v⌋ is the number or list inside a value, and ⌈n⌉ is the value for n."},
    {"zero?", kFromLet, kAlways, "zero?", "", "zero?(e)", kOneOperand, "{$|ρ|⌈⌊v⌋ = 0⌉|σ₀|σ₁}",
     "The operand must be a number."},
    {"unary", kFromLet, kAlways, "minus add1 sub1", "", "minus(e)\nadd1(e)\nsub1(e)", kOneOperand,
     "{op(e)|ρ|⌈op ⌊v⌋⌉|σ₀|σ₁}", "Negation, one more, and one less."},
    {"arith", kFromLet, kAlways, "+ * / quotient", "", "+(e₁, e₂)\n*(e₁, e₂)\n/(e₁, e₂)", kTwoOperands,
     "{op(e₁, e₂)|ρ|⌈⌊v₁⌋ op ⌊v₂⌋⌉|σ₀|σ₂}", "Division, also spelled quotient, truncates toward zero."},
    {"compare", kFromLet, kAlways, "equal? greater? less?", "",
     "equal?(e₁, e₂)\ngreater?(e₁, e₂)\nless?(e₁, e₂)", kTwoOperands, "{op(e₁, e₂)|ρ|⌈⌊v₁⌋ op ⌊v₂⌋⌉|σ₀|σ₂}",
     "Two numbers are compared, giving a boolean."},

    {"I-null", kFromLet, kAlways, "emptylist", "", "emptylist", "", "{$|ρ|⌈()⌉}",
     "The list with no elements."},
    {"I-cons", kFromLet, kAlways, "cons", "", "cons(e₁, e₂)", kTwoOperands, "{$|ρ|⌈(cons v₁ ⌊v₂⌋)⌉|σ₀|σ₂}",
     "The first operand may be any value; the second must be a list."},
    {"I-list", kFromLet, kAlways, "list", "", "list(e₁, …, eₙ)", kOperands, "{$|ρ|⌈(v₁ … vₙ)⌉|σ₀|σₙ}",
     "The list of the operands' values."},
    {"E-car", kFromLet, kAlways, "car", "", "car(e)", "{e|ρ|v|σ₀|σ₁}\n⌊v⌋ ≠ ()", "{$|ρ|(car ⌊v⌋)|σ₀|σ₁}",
     "The first element; for the empty list, ⊥."},
    {"E-cdr", kFromLet, kAlways, "cdr", "", "cdr(e)", "{e|ρ|v|σ₀|σ₁}\n⌊v⌋ ≠ ()", "{$|ρ|⌈(cdr ⌊v⌋)⌉|σ₀|σ₁}",
     "All but the first element; for the empty list, ⊥."},
    {"E-null?", kFromLet, kAlways, "null?", "", "null?(e)", kOneOperand, "{$|ρ|⌈(null? ⌊v⌋)⌉|σ₀|σ₁}",
     "The operand must be a list."},
    {"print", kFromLet, kAlways, "print", "", "print(e)", kOneOperand, "{$|ρ|1|σ₀|σ₁}",
     "Writes the value on a line of its own.", "{applied} writes a line and gives {v}"},
};

constexpr Rule kStoreRules[] = {
    {"newref", kExplicitRefs, kAlways, "newref", "", "newref(e)", "{e|ρ|v|σ₀|σ₁}\nl is not in σ₁",
     "{$|ρ|l|σ₀|[l=v]σ₁}", "A new location holds the value; the result is a reference to it.",
     "{applied} puts its operand in a new location and gives {v}"},
    {"deref", kExplicitRefs, kAlways, "deref", "", "deref(e)", "{e|ρ|l|σ₀|σ₁}", "{$|ρ|σ₁(l)|σ₀|σ₁}",
     "What the location holds now.", "{applied} reads the store: {v}"},
    {"setref", kExplicitRefs, kAlways, "setref", "", "setref(e₁, e₂)", "{e₁|ρ|l|σ₀|σ₁}\n{e₂|ρ|v|σ₁|σ₂}",
     "{$|ρ|23|σ₀|[l=v]σ₂}", "Changes what the location holds. The 23 is arbitrary.",
     "{applied} changes the store, and gives {v}"},

    {"set", kLocations, kAlways, "", "", "set x = e", "{e|ρ|v|σ₀|σ₁}\nρ(x) = l", "{$|ρ|27|σ₀|[l=v]σ₁}",
     "Changes what the variable's location holds; the environment stays as it is. The 27 is arbitrary.",
     "{x} in {found}<, at location {location},> now holds {v}"},
    {"set!", kFromL4, kAlways, "", "(set! x e)", "", "{e|ρ|v}\nthe nearest x in ρ becomes v", "{$|ρ|void}",
     "Changes the binding that a lookup would find; every closure that shares the frame sees the change.",
     "{x} in {found} is now {v}"},
    {"setdynamic", kLocations, kAlways, "setdynamic", "", "setdynamic x = e during b",
     "{e|ρ|v|σ₀|σ₁}\nρ(x) = l\n{b|ρ|v′|[l=v]σ₁|σ₂}", "{$|ρ|v′|σ₀|[l=σ₁(l)]σ₂}",
     "Assigns for as long as the body runs, then puts the old value back.",
     "<{undoes}The body is done, so {x} in {found} holds {v} again|{x} in {found} holds {v} while the body "
     "runs>"},

    {"newpair", kMutablePairs, kAlways, "newpair pair", "", "newpair(e₁, e₂)", kTwoOperands,
     "{$|ρ|⟨l₁, l₂⟩|σ₀|[l₁=v₁, l₂=v₂]σ₂}", "A pair is two new locations. Also spelled pair."},
    {"side", kMutablePairs, kAlways, "left right", "", "left(e)\nright(e)", "{e|ρ|⟨l₁, l₂⟩|σ₀|σ₁}",
     "{$|ρ|σ₁(l₁)|σ₀|σ₁}", "left reads the first location, and right the second.",
     "{applied} reads the store: {v}"},
    {"setside", kMutablePairs, kAlways, "setleft setright", "", "setleft e₁ = e₂\nsetright e₁ = e₂",
     "{e₁|ρ|⟨l₁, l₂⟩|σ₀|σ₁}\n{e₂|ρ|v|σ₁|σ₂}", "{$|ρ|82|σ₀|[l₁=v]σ₂}",
     "setleft changes the first location and gives 82; setright changes the second and gives 83.",
     "{applied} changes the store, and gives {v}"},
    {"newarray", kMutablePairs, kAlways, "newarray", "", "newarray(e₁, e₂)", "{e₁|ρ|n|σ₀|σ₁}\n{e₂|ρ|v|σ₁|σ₂}",
     "{$|ρ|⟨l₀…lₙ₋₁⟩|σ₀|[l₀=v, …, lₙ₋₁=v]σ₂}", "An array is n new locations, each holding the same value."},
    {"arrayref", kMutablePairs, kAlways, "arrayref", "", "arrayref(e₁, e₂)",
     "{e₁|ρ|⟨l₀…lₙ₋₁⟩|σ₀|σ₁}\n{e₂|ρ|i|σ₁|σ₂}", "{$|ρ|σ₂(lᵢ)|σ₀|σ₂}", "Indices count from 0.",
     "{applied} reads the store: {v}"},
    {"arrayset", kMutablePairs, kAlways, "arrayset", "", "arrayset(e₁, e₂, e₃)",
     "{e₁|ρ|⟨l₀…lₙ₋₁⟩|σ₀|σ₁}\n{e₂|ρ|i|σ₁|σ₂}\n{e₃|ρ|v|σ₂|σ₃}", "{$|ρ|any|σ₀|[lᵢ=v]σ₃}",
     "Changes one element; its own value is arbitrary.", "{applied} changes the store, and gives {v}"},
    {"arraylength", kMutablePairs, kAlways, "arraylength", "", "arraylength(e)", "{e|ρ|⟨l₀…lₙ₋₁⟩|σ₀|σ₁}",
     "{$|ρ|n|σ₀|σ₁}", "The number of elements."},
};

}  // namespace

std::span<const Rule> operatorRules() { return kOperatorRules; }
std::span<const Rule> storeRules() { return kStoreRules; }

}  // namespace ribcage::rules
