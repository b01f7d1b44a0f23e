#pragma once

#include "core/program.hpp"

namespace ribcage {

// The error for a Variable or Assign node whose name has no value, with the likeliest cause as its hint:
// a misspelling, a missing space, the wrong binding form, or a use before the definition.
Diagnostic unboundVariable(const Program& program, const Node& node);

}  // namespace ribcage
