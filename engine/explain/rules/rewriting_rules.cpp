#include "explain/rules/table.hpp"

namespace ribcage::rules {

std::span<const Rule> rewritingRules() { return {}; }

}  // namespace ribcage::rules
