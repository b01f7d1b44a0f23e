#pragma once

#include <cstdint>
#include <unordered_map>

#include "runtime/value.hpp"

namespace ribcage {

// Numbers for the objects that a hash table knows by identity, since the collector changes their offsets.
// They are given out in turn, so they do not depend on when collections come, and keep no object alive.
class Identities {
 public:
  // 0 for an object that has not been numbered.
  uint32_t numberOf(Value object) const;
  uint32_t assignNumber(Value object);  // unless it has one

  // After a collection, while the space that it emptied still says where each survivor went.
  void followMoves(const char* oldSpace);

 private:
  std::unordered_map<uint32_t, uint32_t> numbers_;  // by offset
  uint32_t last_ = 0;
};

}  // namespace ribcage
