#pragma once

#include <string>
#include <vector>

#include "machine/machine.hpp"

namespace ribcage {

// Work that waits for a value, such as `(+ 1 □)`.
struct Context {
  std::string text;
  Span span;
  std::string frame;
};

struct Contexts {
  std::vector<Context> innermost;
  uint64_t more = 0;
  bool estimated = false;  // counting a deep continuation would take too long for a slider
};

Contexts pendingContexts(const Machine& machine);

// The node's text with `values` in place of its first children, and □ in place of the child `hole`, if any.
std::string withValues(const Machine& machine, const Node& node, std::span<const Value> values,
                       const Node* hole = nullptr);

}  // namespace ribcage
