#pragma once

#include <string>

#include "languages/load.hpp"

namespace ribcage {

// Judges what a reader says the program gives, as `Verdict` of the JavaScript API.
std::string judgeJson(const Request& request, const std::string& answer);

}  // namespace ribcage
