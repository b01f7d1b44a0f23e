#include "explain/derivation/tracker.hpp"

#include "core/eager_cond.hpp"
#include "explain/steps/wording.hpp"
#include "machine/pending.hpp"

namespace ribcage {
namespace {

constexpr size_t kKeptTailJudgements = 128;

// How many of the lowest `words` of the stack lie below the innermost activation among them.
uint32_t heightWithin(std::span<const Value> stack, size_t words) {
  while (words > 0 && !stack[words - 1].is(Tag::Return)) --words;
  return static_cast<uint32_t>(words);
}

// An operand that might have been delayed or shared runs as a subroutine.
bool hasOwnReturnPoint(const Program& program, const Node& node) {
  const Node* parent = node.parent;
  return parent != nullptr && passesIndirectly(program, *parent) &&
         &node != (parent->kind == NodeKind::Call ? parent->children.front() : parent->body());
}

bool isWithin(const Node* node, const Node* ancestor) {
  while (node != nullptr && node != ancestor) node = node->parent;
  return node != nullptr;
}

}  // namespace

bool isJudged(const Node& node) {
  if (!node.hidden) return !isDynamicAssignment(node);
  const bool isPlumbing = node.form.empty() || !node.origin.isTyped() ||
                          (node.parent != nullptr && node.parent->origin.isOfSameFormAs(node.origin));
  return !isPlumbing && node.kind != NodeKind::Lambda && node.kind != NodeKind::Constant;
}

void Tracker::observe(const Machine& machine) {
  const Event& event = machine.event();
  const uint32_t height = heightWithin(machine.stack(), machine.stack().size());
  if (height >= passingOver_ && event.kind != StepKind::Fail) return;
  const bool wasPassingOver = passingOver_ != UINT32_MAX;
  passingOver_ = UINT32_MAX;

  switch (event.kind) {
    case StepKind::Start: break;
    case StepKind::Call:
    case StepKind::Force: enter(machine, height); break;
    case StepKind::Return:
    case StepKind::Forced: giveBack(machine, height); break;
    case StepKind::Resume: resume(machine, height); break;
    case StepKind::Report:
      while (!open_.empty()) close(open_.size() == 1 ? Ending::Value : unwinding_, event.value);
      complete_ = true;
      unwinding_ = Ending::Unseen;
      break;
    case StepKind::Handle:
      if (!open_.empty() && open_.back().node == event.node) close(Ending::Failure);
      unwinding_ = Ending::Failure;
      break;
    case StepKind::Fail: fail(machine, height, wasPassingOver); break;
    case StepKind::EnterScope:
    case StepKind::Initialise: descend(machine, height); break;
    case StepKind::Branch: {
      if (!descend(machine, height)) break;
      const bool eagerlyTaken = isEagerCond(machine.program(), *event.node) && !event.value.isFalse();
      if (eagerlyTaken) {
        finish(machine.program(), machine.stack().back());
      } else if (event.decided) {
        finish(machine.program(), event.value);
      } else if (isMissingBranch(event.focus)) {
        finish(machine.program(), kVoid);
      }
      break;
    }
    case StepKind::Define:
    case StepKind::Assign:
      if (descend(machine, height)) {
        finish(machine.program(), machine.stack().back());
      } else if (undoesDynamicAssignment(*event.node) && !open_.empty() &&
                 open_.back().node->form == event.node->form) {
        // The body's value waits in the expansion's innermost frame.
        observer_.stepped(open_.back());
        finish(machine.program(), slotOf(machine.heap(), machine.environment(), 0));
      }
      break;
    default:
      if (descend(machine, height)) finish(machine.program(), event.value);
  }
}

void Tracker::enter(const Machine& machine, uint32_t height) {
  const Event& event = machine.event();
  const bool replacesCaller = event.kind == StepKind::Call && event.tail;
  const uint32_t callersHeight =
      replacesCaller || height == 0 ? height : heightWithin(machine.stack(), height - 1);
  if (event.node->hidden) {
    // The library calls the student's procedure, perhaps many times from the one node.
    while (!open_.empty() && open_.back().height > callersHeight) close(unwinding_);
    push(machine, *event.node, callersHeight, false);
    observer_.stepped(open_.back());
  } else if (!descend(machine, callersHeight)) {
    return;
  }
  OpenJudgement& call = open_.back();
  call.height = height;
  call.entered = event.kind == StepKind::Call ? machine.scopeOf(event.frame)->owner
                                              : machine.operandOf(event.value).parent;
  if (!observer_.follows(call)) passingOver_ = height;
  if (replacesCaller) forgetOldTailCalls();
}

void Tracker::resume(const Machine& machine, uint32_t height) {
  if (!open_.empty()) observer_.stepped(open_.back());
  const Ending ending = unwinding_ == Ending::Failure ? Ending::Failure : Ending::Jump;
  const std::optional<Pending> waiting = PendingWork(machine).next();
  const Node* awaited = nullptr;
  if (waiting && waiting->kind == Pending::Kind::Call) awaited = waiting->node;
  if (waiting && waiting->kind == Pending::Kind::Child) awaited = waiting->node->children[waiting->hole];

  // An escape gives its value to a judgement that is still open; all above that one are abandoned.
  size_t kept = open_.size();
  while (kept > 0 && open_[kept - 1].height > height) --kept;
  for (size_t i = std::min(kept + 1, open_.size()); i > 0; --i) {
    if (open_[i - 1].node != awaited || open_[i - 1].height < height) continue;
    while (open_.size() > i) close(ending);
    finish(machine.program(), machine.event().value);
    unwinding_ = Ending::Unseen;
    return;
  }
  while (open_.size() > kept) close(ending);
  unwinding_ = ending;
}

void Tracker::fail(const Machine& machine, uint32_t height, bool wasPassingOver) {
  // A limit is not the program's failure: its judgements have no value yet, and might have had one.
  const bool isLimit = machine.error() && machine.error()->kind == ErrorKind::Limit;
  const bool isPlaced = !isLimit && !wasPassingOver && descend(machine, height);
  if (!isPlaced && !open_.empty()) observer_.stepped(open_.back());
  while (!isLimit && !open_.empty()) close(Ending::Failure);
}

// Makes the step's node the innermost open judgement, closing and opening others as need be.
bool Tracker::descend(const Machine& machine, uint32_t height) {
  const Node* node = machine.event().node;
  if (node == nullptr || !isJudged(*node)) return false;
  while (!open_.empty()) {
    const OpenJudgement& top = open_.back();
    const bool goesOn =
        top.height < height || (top.height == height && (top.entered || isWithin(node, top.node)));
    if (goesOn) break;
    close(unwinding_);
    if (open_.empty()) unwinding_ = Ending::Unseen;
  }

  const Node* limit = nullptr;
  if (!open_.empty()) limit = open_.back().entered != nullptr ? open_.back().entered : open_.back().node;
  const bool isOpen = !open_.empty() && open_.back().entered == nullptr && open_.back().height == height;
  path_.clear();
  const StepKind kind = machine.event().kind;
  for (const Node* each = node; each != nullptr; each = each->parent) {
    if (each == node ? isOpen && each == limit : each == limit || each->kind == NodeKind::Lambda) break;
    if (isJudged(*each)) path_.emplace_back(each, height);
    const bool isPassedUnevaluated = each == node && (kind == StepKind::Delay || kind == StepKind::Share);
    if (height > 0 && !isPassedUnevaluated && hasOwnReturnPoint(machine.program(), *each)) {
      height = heightWithin(machine.stack(), height - 1);
    }
  }
  const bool partial = open_.empty() && !complete_;
  for (size_t i = path_.size(); i > 0; --i) push(machine, *path_[i - 1].first, path_[i - 1].second, partial);
  observer_.stepped(open_.back());
  return true;
}

void Tracker::push(const Machine& machine, const Node& node, uint32_t height, bool partial) {
  open_.push_back({&node, nullptr, machine.steps(), height, OpenJudgement::kUnrecorded, partial});
  observer_.opened(open_.back());
}

// Closes the innermost judgement, and those that have nothing to do but pass its value on.
void Tracker::finish(const Program& program, Value value) {
  const Node* node = open_.back().node;
  close(Ending::Value, value);
  for (; node->parent != nullptr && passesValueOn(program, *node->parent, *node); node = node->parent) {
    if (!isJudged(*node->parent)) continue;
    if (open_.empty() || open_.back().node != node->parent || open_.back().entered != nullptr) break;
    close(Ending::Value, value);
  }
}

void Tracker::close(Ending ending, Value value) {
  observer_.closed(open_.back(), ending, value);
  if (open_.size() == 1 && open_.back().node->parent == nullptr) complete_ = true;
  open_.pop_back();
}

// A return gives its value to every judgement of the activation that it ends, and to the call.
void Tracker::giveBack(const Machine& machine, uint32_t height) {
  const Event& event = machine.event();
  if (!open_.empty()) observer_.stepped(open_.back());
  while (!open_.empty() && open_.back().height > height) {
    // A thunk that ends in a call has a step of its own still to come.
    if (event.kind == StepKind::Return && open_.back().node->kind == NodeKind::Variable) return;
    if (open_.size() == 1 || open_[open_.size() - 2].height <= height) {
      finish(machine.program(), event.value);
    } else {
      close(Ending::Value, event.value);
    }
  }
  // The library may have ended its own work with this call.
  const bool endsLibraryCall =
      !open_.empty() && open_.back().node == event.focus && open_.back().height == height;
  if (endsLibraryCall && open_.back().entered == nullptr) finish(machine.program(), event.value);
}

// A loop's judgements nest for ever though the machine's stack does not grow.
void Tracker::forgetOldTailCalls() {
  if (open_.size() <= 2 * kKeptTailJudgements) return;
  const auto from = open_.end() - 2 * kKeptTailJudgements;
  if ((from - 1)->height == open_.back().height && from->record == OpenJudgement::kUnrecorded) {
    open_.erase(from, from + kKeptTailJudgements);
  }
}

}  // namespace ribcage
