#pragma once

#include "core/program.hpp"

namespace ribcage {

// Adds a warning for each thing that is sure to fail if it is ever evaluated, or that cannot do what it seems
// to.
void addWarnings(Program& program);

}  // namespace ribcage
