#pragma once

#include <map>
#include <string>

#include "machine/timeline.hpp"

namespace ribcage::diagram {

// Where a call's frame returns to, and with what.
struct CallRecord {
  uint32_t caller = 0;  // a frame's number
  uint64_t returnedAt = 0;
  std::string value;  // empty if it never returned
};

// The machine forgets a call once it has returned, so the first calls of a run are watched in a replay.
class CallHistory {
 public:
  // Moves the timeline.
  void catchUp(Timeline& timeline);
  // As far as is known at the machine's step, for the given frames.
  std::map<uint32_t, CallRecord> recordsFor(const Machine& machine,
                                            const std::map<uint32_t, Value>& frames) const;

 private:
  struct OpenCall {
    uint32_t frame = 0;
    size_t depth = 0;  // of the stack as its body starts
  };

  void watch(const Machine& machine);

  uint64_t watched_ = 0;
  std::map<uint32_t, CallRecord> records_;
  std::vector<OpenCall> open_;
};

}  // namespace ribcage::diagram
