#include "runtime/identities.hpp"

namespace ribcage {

uint32_t Identities::numberOf(Value object) const {
  const auto found = numbers_.find(object.payload());
  return found != numbers_.end() ? found->second : 0;
}

uint32_t Identities::assignNumber(Value object) {
  uint32_t& number = numbers_[object.payload()];
  if (number == 0) number = ++last_;
  return number;
}

void Identities::followMoves(const char* oldSpace) {
  if (numbers_.empty()) return;
  std::unordered_map<uint32_t, uint32_t> survivors(numbers_.size());
  for (const auto& [offset, number] : numbers_) {
    const Value first = *reinterpret_cast<const Value*>(oldSpace + offset);
    if (first.is(Tag::Moved)) survivors[first.payload()] = number;
  }
  numbers_.swap(survivors);
}

}  // namespace ribcage
