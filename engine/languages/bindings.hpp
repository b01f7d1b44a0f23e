#pragma once

#include <optional>
#include <string>

#include "core/program.hpp"

namespace ribcage {

inline constexpr const char* kInitialEnvironment = "((i 1) (v 5) (x 10))";

// Makes the program's outermost frame from an association list. With none, or a blank one, an EOPL
// language gets the book's initial environment and LEX an empty one.
void bindInitialFrame(Program& program, const std::optional<std::string>& bindings);

}  // namespace ribcage
