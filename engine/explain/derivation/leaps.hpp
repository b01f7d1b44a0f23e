#pragma once

#include <algorithm>

#include "machine/timeline.hpp"

namespace ribcage {

// Finds roughly where a long call ends without looking at each of its steps. The machine runs many times
// faster between two looks, and a call is under way for exactly as long as its return point is on the stack.
class Leaps {
 public:
  // The call's return point is the last of the lowest `height` words of the stack.
  Leaps(const Machine& machine, uint32_t height) : height_(height), mark_(markOf(machine)) {}

  bool isOver() const { return stride_ < kLeastStride; }
  uint64_t stride() const { return stride_; }

  // A step from `from` to `limit` at which the call is still under way. Strides grow until one goes too far.
  uint64_t leap(Timeline& timeline, uint64_t from, uint64_t limit) {
    const uint64_t to = std::min(from + stride_, limit);
    if (to > from && markOf(timeline.seek(to)) == mark_) {
      if (growing_ && stride_ < kLongestStride) stride_ *= 2;
      return to;
    }
    growing_ = false;
    stride_ /= 32;
    return from;
  }

 private:
  static constexpr uint64_t kLeastStride = 256;
  static constexpr uint64_t kLongestStride = 1 << 21;

  // The collector moves frames, so the caller is known by its instruction and its frame's number.
  uint64_t markOf(const Machine& machine) const {
    if (machine.stack().size() < height_) return 0;
    const Value point = machine.stack()[height_ - 1];
    if (!point.is(Tag::Return)) return 0;
    return uint64_t{point.aux() + 1} << 32 | frameNumber(machine.heap(), frameOf(point));
  }

  uint32_t height_;
  uint64_t mark_;
  uint64_t stride_ = 2048;
  bool growing_ = true;
};

}  // namespace ribcage
