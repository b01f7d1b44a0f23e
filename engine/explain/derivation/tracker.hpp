#pragma once

#include <vector>

#include "machine/machine.hpp"

namespace ribcage {

// A judgement whose value is still to come.
struct OpenJudgement {
  static constexpr uint32_t kUnrecorded = UINT32_MAX;

  const Node* node = nullptr;
  // Once a call has entered its procedure, or a variable its thunk: the parent of the code that now runs.
  const Node* entered = nullptr;
  uint64_t first = 0;
  uint32_t height = 0;  // of the machine's stack below the activation that works on it
  uint32_t record = kUnrecorded;
  bool partial = false;  // it began before the replay did, so `first` is not its first step
};

enum class Ending : uint8_t { Value, Failure, Jump, Unseen };

// Reads big-step judgements off the machine's small steps. It can start at any step.
class Tracker {
 public:
  class Observer {
   public:
    virtual ~Observer() = default;
    // In both, the judgement is the last of `open()`.
    virtual void opened(OpenJudgement& /*judgement*/) {}
    virtual void stepped(const OpenJudgement& /*judgement*/) {}
    // If not, the steps of the call's body are passed over, which takes no memory.
    virtual bool follows(const OpenJudgement& /*call*/) { return true; }
    virtual void closed(const OpenJudgement& /*judgement*/, Ending /*ending*/, Value /*value*/) {}
  };

  Tracker(Observer& observer, bool fromStart) : observer_(observer), complete_(fromStart) {}

  // To be called after each step, in order.
  void observe(const Machine& machine);

  const std::vector<OpenJudgement>& open() const { return open_; }
  // Whether the first of `open()` is a top-level form.
  bool isComplete() const { return complete_; }
  // The height of the call whose steps are being passed over, or 0.
  uint32_t passingOver() const { return passingOver_ == UINT32_MAX ? 0 : passingOver_; }

 private:
  void enter(const Machine& machine, uint32_t height);
  void resume(const Machine& machine, uint32_t height);
  void giveBack(const Machine& machine, uint32_t height);
  void fail(const Machine& machine, uint32_t height, bool wasPassingOver);
  bool descend(const Machine& machine, uint32_t height);
  void push(const Machine& machine, const Node& node, uint32_t height, bool partial);
  void finish(const Program& program, Value value);
  void close(Ending ending, Value value = kVoid);
  void forgetOldTailCalls();

  Observer& observer_;
  std::vector<OpenJudgement> open_;
  std::vector<std::pair<const Node*, uint32_t>>
      path_;                           // with heights; kept, so that a step allocates nothing
  uint32_t passingOver_ = UINT32_MAX;  // steps at this height or more
  bool complete_;
  Ending unwinding_ = Ending::Unseen;  // what to say of judgements that turn out to have ended
};

// Whether the node has a judgement of its own: the plumbing of an expansion has none.
bool isJudged(const Node& node);

}  // namespace ribcage
