#pragma once

#include <string>

#include "core/program.hpp"

namespace ribcage {

// The error for a Variable or Assign node whose name has no value, with the likeliest cause as its hint:
// a misspelling, a missing space, the wrong binding form, or a use before the definition.
Diagnostic unboundVariable(const Program& program, const Node& node);

// The name in sight that this variable most likely misspells; empty if none is close.
std::string likelySpelling(const Program& program, const Node& node);

// The likeliest cause when the operator of this Call turns out not to be a procedure; may be empty.
std::string notAProcedureHint(const Program& program, const Node& call);

}  // namespace ribcage
