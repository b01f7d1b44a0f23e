#pragma once

#include <map>

#include "explain/diagram/options.hpp"
#include "explain/diagram/reach.hpp"

namespace ribcage::diagram {

inline constexpr const char* kLiveSummary = "live";
inline constexpr const char* kDeadSummary = "finished";

// Which of the numbered frames are drawn. Frames fold away several at a time, so most steps move nothing.
struct Selection {
  std::map<uint32_t, Value> frames;  // by number
  uint64_t foldedLive = 0;
  uint64_t foldedDead = 0;
  uint32_t lastOldest = 0;  // the summary of live frames stands after this frame
  bool liveCanOpen = false;
  bool deadCanOpen = false;
};

Selection selectFrames(const Machine& machine, const Reach& reach, const DiagramOptions& options);

}  // namespace ribcage::diagram
