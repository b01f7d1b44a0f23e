#pragma once

#include <cstdint>
#include <cstdlib>

namespace ribcage {

// How many seeds a test tries: all under `npm run soak`, and otherwise the first few of the same.
inline uint64_t seedsToTry(uint64_t sample, uint64_t all) {
  return std::getenv("RIBCAGE_SOAK") != nullptr ? all : sample;
}

}  // namespace ribcage
