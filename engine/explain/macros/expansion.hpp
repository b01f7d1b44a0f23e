#pragma once

#include <string>

#include "languages/load.hpp"

namespace ribcage {

// A `MacroExpansion` of the innermost use of a macro around the place, or `null` if there is none.
std::string expansionJson(const Request& request, const std::string& file, Position place, uint32_t width);

}  // namespace ribcage
