#pragma once

#include <map>
#include <string>

namespace ribcage {

// Every language and switch, as a `Catalog`.
std::string catalogJson();

// For each value of each switch that has no meaning beside the other options, the reason, as `Refusals`.
std::string refusalsJson(const std::string& language, const std::map<std::string, std::string>& options);

}  // namespace ribcage
