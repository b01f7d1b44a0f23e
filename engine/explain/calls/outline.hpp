#pragma once

#include "explain/calls/levels.hpp"

namespace ribcage::calls {

// The live calls at the query's step, if there are too many to show.
struct DeepStack {
  static constexpr uint64_t kLeastCalls = 24;
  static constexpr uint64_t kInnermostShown = 5;

  uint64_t calls = 0;
  uint64_t innerStep = 0;  // of the first of the innermost few; 0 if they are not to be shown
};

// The rows that the query shows of the tree of `run`, in order. They are right only if no listing is then
// wanted: if one is, make it and ask again.
std::vector<Row> outline(const Query& query, const Stretch& run, const DeepStack& stack, Listings& listings);

}  // namespace ribcage::calls
