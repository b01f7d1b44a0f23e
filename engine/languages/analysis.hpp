#pragma once

#include <string>

#include "languages/load.hpp"

namespace ribcage {

// What an editor can know without running the program, as an `Analysis`.
std::string analysisJson(const Request& request);

}  // namespace ribcage
