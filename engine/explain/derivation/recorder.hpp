#pragma once

#include <string>
#include <vector>

#include "explain/derivation/derivation.hpp"
#include "explain/derivation/legend.hpp"
#include "explain/derivation/tracker.hpp"
#include "explain/rules/rulebook.hpp"

namespace ribcage {

// Which judgements show their premises. The rest are opened level by level while there is room.
struct Unfolding {
  std::vector<std::string> open;
  std::vector<std::string> closed;
  uint32_t budget = 40;  // judgements

  bool operator==(const Unfolding&) const = default;
};

std::string idOf(const OpenJudgement& judgement);

// Writes down the judgements above one root as a replay passes through it, in bounded memory.
class Recorder final : private Tracker::Observer {
 public:
  // The machine is about to take the root's first step. With no `rootId`, the root is the next top-level
  // form.
  Recorder(const Machine& machine, std::string rootId, Unfolding unfolding);

  // To be called after each step. False once there is nothing more to record.
  bool observe(const Machine& machine);
  Derivation take();

  // The step that ended the root, or 0.
  uint64_t lastStep() const { return records_.empty() ? 0 : records_.front().judgement.last; }
  // The height of a call whose remaining steps need not be observed, or 0.
  uint32_t unneededCall() const;

 private:
  struct Record {
    Judgement judgement;
    Legend::Mentions mentions;
    uint32_t callsSinceOpened = 0;
    bool wanted = false;
  };

  void opened(OpenJudgement& open) override;
  void stepped(const OpenJudgement& open) override;
  bool follows(const OpenJudgement& call) override;
  void closed(const OpenJudgement& open, Ending ending, Value value) override;

  void write(Record& record, const Node& node);
  std::string libraryCallText() const;
  std::vector<bool> chooseUnfolded() const;
  uint32_t copyInto(Derivation& derivation, uint32_t index, const std::vector<bool>& unfolded,
                    Legend::Mentions& mentions);

  const Machine* machine_;
  Rulebook rulebook_;
  Legend legend_;
  Tracker tracker_;
  std::string rootId_;
  Unfolding unfolding_;
  std::vector<Record> records_;
  bool hasBelow_ = false;
  bool done_ = false;
  uint64_t until_ = 0;
};

}  // namespace ribcage
