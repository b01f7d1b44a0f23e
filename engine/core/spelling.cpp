#include "core/spelling.hpp"

#include <algorithm>

#include "syntax/characters.hpp"

namespace ribcage {
namespace {

constexpr size_t kLongestName = 64;
constexpr size_t kShortestGuess = 3;  // any two shorter names are a slip apart

// Costs, in order of likelihood.
constexpr size_t kSameLetters = 0;
constexpr size_t kOneSlip = 1;
constexpr size_t kAbbreviation = 2;
constexpr size_t kTwoSlips = 3;
constexpr size_t kUnlike = 4;

// Whether so many insertions, deletions, changes or swaps of neighbours turn one into the other.
bool isWithin(std::string_view a, std::string_view b, int slips) {
  while (!a.empty() && !b.empty() && a[0] == b[0]) {
    a.remove_prefix(1);
    b.remove_prefix(1);
  }
  if (a.empty() || b.empty()) return a.size() + b.size() <= static_cast<size_t>(slips);
  if (slips-- == 0) return false;
  const bool swapped = a.size() > 1 && b.size() > 1 && a[0] == b[1] && a[1] == b[0];
  return (swapped && isWithin(a.substr(2), b.substr(2), slips)) || isWithin(a.substr(1), b, slips) ||
         isWithin(a, b.substr(1), slips) || isWithin(a.substr(1), b.substr(1), slips);
}

size_t cost(std::string_view typed, std::string_view candidate) {
  if (typed == candidate) return kSameLetters;
  const bool lacksMark = candidate.ends_with('?') || candidate.ends_with('!');
  if (lacksMark && typed == candidate.substr(0, candidate.size() - 1)) return kSameLetters;
  const size_t shorter = std::min(typed.size(), candidate.size());
  const size_t longer = std::max(typed.size(), candidate.size());
  if (longer >= kShortestGuess && isWithin(typed, candidate, 1)) return kOneSlip;
  if (shorter >= kShortestGuess && (candidate.starts_with(typed) || typed.starts_with(candidate))) {
    return kAbbreviation;
  }
  return shorter >= 2 * kShortestGuess && isWithin(typed, candidate, 2) ? kTwoSlips : kUnlike;
}

}  // namespace

Suggester::Suggester(std::string_view typed)
    : typed_(typed), lowered_(lowerCase(typed)), bestCost_(kUnlike) {}

void Suggester::consider(std::string_view candidate) {
  if (candidate == typed_ || candidate.size() > kLongestName) return;
  const size_t candidateCost = cost(lowered_, lowerCase(candidate));
  if (candidateCost >= bestCost_) return;
  bestCost_ = candidateCost;
  best_ = candidate;
}

}  // namespace ribcage
