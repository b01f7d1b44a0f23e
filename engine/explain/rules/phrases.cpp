#include "explain/rules/table.hpp"

namespace ribcage::rules {
namespace {

constexpr Phrase kPhrases[] = {
    {"made", kAll, kDynamic, "⟨x₁…xₙ, b⟩"},
    {"made", kAll, kAlways, "⟨x₁…xₙ, b, ρ⟩"},
    {"called", kAll, kDynamic, "⟨x₁…xₙ, b⟩"},
    {"called", kAll, kAlways, "⟨x₁…xₙ, b, ρ′⟩"},
    {"base", kAll, kDynamic, "ρ"},
    {"base", kAll, kAlways, "ρ′"},
    {"whose", kAll, kDynamic, "the caller's environment"},
    {"whose", kAll, kAlways, "the closure's environment"},
    {"values", kAll, kNameless, "[v₁…vₙ]"},
    {"values", kAll, kChain, "[xₙ=vₙ]…[x₁=v₁]"},
    {"values", kAll, kAlways, "[x₁=v₁, …, xₙ=vₙ]"},
    {"locations", kAll, kNameless, "[l₁…lₙ]"},
    {"locations", kAll, kChain, "[xₙ=lₙ]…[x₁=l₁]"},
    {"locations", kAll, kAlways, "[x₁=l₁, …, xₙ=lₙ]"},
    {"frame", kAll, kNameless, "nameless rib"},
    {"frame", kAll, kProcedural, "environment procedure"},
    {"frame", kAll, kChain, "stretch of chain"},
    {"frame", kAll, kAlways, "frame"},
    {"false", kFromLet, kAlways, "A test must be a boolean."},
    {"false", kAll, kAlways, "Only #f is false."},
    {"true", kFromLet, kAlways, "= #t"},
    {"true", kAll, kAlways, "≠ #f"},
    {"exhausted", kScheme, kAlways, "An else counts as true; with no clause left, there is no value."},
    {"exhausted", kFromL2, kAlways, "An else counts as true; with no clause left, the result is ⊥."},
    {"exhausted", kAll, kAlways, "With no clause left, the result is ⊥."},
    {"store", kStore, kAlways, " σ"},
    {"store", kAll, kAlways, ""},
    {"holds", kLocations, kAlways, "is l, and σ(l) = v"},
    {"holds", kAll, kAlways, "is v"},
    {"answers", kLocations, kAlways, "= l, and σ(l) = v"},
    {"answers", kAll, kAlways, "= v"},
    {"is", kLocations, kAlways, "= l, and σ(l) = v"},
    {"is", kAll, kAlways, "= v"},
    {"thunk", kLocations, kAlways, "holds thunk(e, ρ′)"},
    {"thunk", kAll, kAlways, "= thunk(e, ρ′)"},
    {"bound", kLocations, kAlways, "@locations"},
    {"bound", kAll, kAlways, "@values"},
    {"filled", kLocations, kAlways, "[l₁=v₁, …, lₙ=vₙ]"},
    {"filled", kAll, kAlways, ""},
    {"knot", kLocations, kAlways, "[f=l, …]ρ"},
    {"knot", kAll, kAlways, "[f=@called, …]ρ"},
    {"tied", kLocations, kAlways, "[l=@called, …]"},
    {"tied", kAll, kAlways, ""},
    {"keeps", kAll, kDynamic,
     "A procedure is only its parameters and body: its free names mean what they mean to its caller."},
    {"keeps", kAll, kAlways,
     "A closure holds the parameters, the body and the environment in which it is made."},
    {"closes", kAll, kDynamic,
     "{e} makes a procedure; under dynamic scope, where it was made will not matter"},
    {"closes", kAll, kAlways, "{e} makes a closure that remembers {frame}"},
};

}  // namespace

std::span<const Phrase> phrases() { return kPhrases; }

}  // namespace ribcage::rules
