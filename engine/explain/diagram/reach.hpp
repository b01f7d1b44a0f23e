#pragma once

#include <set>
#include <vector>

#include "machine/machine.hpp"

namespace ribcage::diagram {

// What the program can still get at. The heap may also hold garbage that no collection has met yet, so
// nothing but this, and the frames that the machine keeps, may decide a picture.
class Reach {
 public:
  static constexpr uint32_t kListedLocations = 256;

  explicit Reach(const Machine& machine);

  bool holds(Value object) const { return seen_[object.payload() / sizeof(Value)]; }
  // A closure is not in the heap. It is taken to be held unless the machine keeps dead frames.
  bool holdsClosure(Value closure) const { return !tracksClosures_ || closures_.count(closure.bits) != 0; }

  size_t liveFrames() const { return frames_.size(); }  // the numbered ones
  std::vector<Value> oldestFrames(size_t count) const;
  std::vector<Value> newestFrames(size_t count) const;
  // The first locations by number; Void for one that is out of reach.
  const std::vector<Value>& locations() const { return locations_; }

 private:
  void visit(Value value);
  void scan(Value object);
  std::vector<Value> firstFrames(size_t count, uint64_t flip) const;

  const Machine& machine_;
  bool tracksClosures_;
  std::vector<bool> seen_;
  std::vector<Value> unscanned_;
  std::vector<uint64_t> frames_;  // number, then offset
  std::set<uint64_t> closures_;
  std::vector<Value> locations_;
};

}  // namespace ribcage::diagram
