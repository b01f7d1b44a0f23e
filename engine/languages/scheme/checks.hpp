#pragma once

#include <optional>
#include <vector>

#include "syntax/datum.hpp"

namespace ribcage {

struct TopLevelForm {
  Datum form;
  std::optional<Datum> expected;  // from `form --> datum`, without its leading quote
};

std::vector<TopLevelForm> splitChecks(const Sources& sources, std::vector<Datum> data);

}  // namespace ribcage
