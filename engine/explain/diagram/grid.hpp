#pragma once

#include "explain/diagram/scene.hpp"

namespace ribcage::diagram {

inline int gridLineAtOrBefore(int position) {
  return (position >= 0 ? position : position - kGrid + 1) / kGrid;
}
inline int gridLineAtOrAfter(int position) { return gridLineAtOrBefore(position + kGrid - 1); }
inline int roundUpToGrid(int length) { return gridLineAtOrAfter(length) * kGrid; }

// The grid lines, first to last, that a box keeps arrows off.
struct Footprint {
  explicit Footprint(Rect box)
      : left(gridLineAtOrAfter(box.x - kClearance)),
        right(gridLineAtOrBefore(box.right() + kClearance)),
        top(gridLineAtOrAfter(box.y - kClearance)),
        bottom(gridLineAtOrBefore(box.bottom() + kClearance)) {}

  int left;
  int right;
  int top;
  int bottom;
};

// The lower edge of all that has been placed. A box that goes below it has free grid lines on every side, and
// these channels join up, so every arrow has a way that crosses no box.
class Skyline {
 public:
  void add(Rect box);
  // The least move downward, at least `least`, that leaves `channels` free lines between `box` and the
  // others.
  int dropFor(Rect box, int channels, int least) const;

 private:
  int first_ = 0;
  std::vector<int> lowest_;  // for each vertical line from `first_`, the last horizontal line taken
};

}  // namespace ribcage::diagram
