#include "explain/diagram/grid.hpp"

#include <algorithm>

namespace ribcage::diagram {
namespace {

constexpr int kOpenSky = -1'000'000;

}  // namespace

void Skyline::add(Rect box) {
  const Footprint taken(box);
  if (taken.left < first_) {
    lowest_.insert(lowest_.begin(), first_ - taken.left, kOpenSky);
    first_ = taken.left;
  }
  lowest_.resize(std::max<size_t>(lowest_.size(), taken.right - first_ + 1), kOpenSky);
  for (int line = taken.left; line <= taken.right; ++line) {
    lowest_[line - first_] = std::max(lowest_[line - first_], taken.bottom);
  }
}

int Skyline::dropFor(Rect box, int channels, int least) const {
  const Footprint wanted(box);
  const int last = std::min(wanted.right + channels - first_, static_cast<int>(lowest_.size()) - 1);
  for (int index = std::max(wanted.left - channels - first_, 0); index <= last; ++index) {
    least = std::max(least, (lowest_[index] + channels + 1 - wanted.top) * kGrid);
  }
  return least;
}

}  // namespace ribcage::diagram
