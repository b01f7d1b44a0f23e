#include "explain/diagram/selection.hpp"

#include <algorithm>

namespace ribcage::diagram {
namespace {

constexpr size_t kUnfolded = 14;  // up to this many live frames, or frames in all, are drawn
constexpr size_t kOldest = 3;
constexpr size_t kNewest = 4;
constexpr size_t kBatch = 8;
constexpr size_t kRibsOfChain = 6;
constexpr size_t kPerOpening = 24;
constexpr size_t kMostFrames = 160;  // of the live, and again of the dead

size_t allowance(const DiagramOptions& options, const char* summary) {
  return options.showAll ? kMostFrames : std::min(options.timesOpened(summary) * kPerOpening, kMostFrames);
}

class Selector {
 public:
  Selector(const Machine& machine, const Reach& reach) : machine_(machine), reach_(reach) {}

  Selection select(const DiagramOptions& options) {
    addLive(allowance(options, kLiveSummary));
    addDead(allowance(options, kDeadSummary));
    addChain(machine_.environment(), kRibsOfChain);
    // The frame that the step has just searched, changed or left.
    if (machine_.event().frame.is(Tag::Frame)) addChain(machine_.event().frame, 1);

    uint64_t drawnLive = 0;
    for (const auto& entry : selection_.frames) drawnLive += reach_.holds(entry.second) ? 1 : 0;
    selection_.foldedLive = reach_.liveFrames() - drawnLive;
    selection_.foldedDead = machine_.counters().framesMade - selection_.foldedLive - selection_.frames.size();
    return std::move(selection_);
  }

 private:
  uint32_t numberOf(Value frame) const { return frameNumber(machine_.heap(), frame); }

  void addChain(Value frame, size_t ribs) {
    for (frame = machine_.visibleFrame(frame); ribs > 0 && numberOf(frame) != 0; --ribs) {
      selection_.frames.emplace(numberOf(frame), frame);
      frame = machine_.visibleFrame(parentOf(machine_.heap(), frame));
    }
  }

  void addLive(size_t more) {
    const size_t live = reach_.liveFrames();
    const bool folds = live > kUnfolded + more;
    for (const Value frame : reach_.oldestFrames(folds ? kOldest + more / 2 : live)) {
      addChain(frame, 1);
      selection_.lastOldest = std::max(selection_.lastOldest, numberOf(frame));
    }
    if (!folds) return;
    for (const Value frame : reach_.newestFrames(kNewest + (live - kUnfolded - 1) % kBatch + more / 2)) {
      addChain(frame, 1);
    }
    selection_.liveCanOpen = more < kMostFrames;
  }

  // The newest dead frames stay, with the ribs that they hang from; opening the summary brings back the
  // oldest.
  void addDead(size_t more) {
    const std::span<const Value> kept = machine_.keptFrames();
    const size_t cutoff = kept.size() <= kUnfolded ? 0 : (kept.size() - kNewest) / kBatch * kBatch;
    selection_.deadCanOpen = !kept.empty() && more < kMostFrames;
    for (size_t index = 0; index < kept.size(); ++index) {
      if (reach_.holds(kept[index]) || numberOf(kept[index]) == 0) continue;
      if (index >= cutoff) {
        addChain(kept[index], kRibsOfChain);
      } else if (more > 0) {
        addChain(kept[index], 1);
        --more;
      }
    }
  }

  const Machine& machine_;
  const Reach& reach_;
  Selection selection_;
};

}  // namespace

Selection selectFrames(const Machine& machine, const Reach& reach, const DiagramOptions& options) {
  return Selector(machine, reach).select(options);
}

}  // namespace ribcage::diagram
