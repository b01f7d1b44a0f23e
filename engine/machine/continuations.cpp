// Capturing the pending work, resuming it, and asking how many values it takes.

#include "machine/machine.hpp"
#include "runtime/continuation.hpp"
#include "runtime/multiple_values.hpp"

namespace ribcage {
namespace {

// Whether the values of the node are those of its parent.
bool givesParentsValues(const Node& node) {
  const std::vector<Node*>& siblings = node.parent->children;
  const bool isLast = &node == siblings.back();
  switch (node.parent->kind) {
    case NodeKind::If:
    case NodeKind::Cond:
      return isLast || (std::find(siblings.begin(), siblings.end(), &node) - siblings.begin()) % 2 == 1;
    case NodeKind::And:
    case NodeKind::Or:
    case NodeKind::Let:
    case NodeKind::Letrec:
    case NodeKind::Sequence: return isLast;
    default: return false;
  }
}

}  // namespace

// call/cc f  becomes  f k
void Machine::captureContinuation(bool tail) {
  const uint32_t below = depth_ - 2;
  const Value continuation =
      runtime_.heap.makeMany(Tag::Continuation, kExtentItems + below + (tail ? 0 : 1), returnPoint(pc_));
  saveExtent(runtime_, continuation);
  std::copy_n(stack_.begin(), below, runtime_.heap.items(continuation).begin() + kExtentItems);
  stack_[below] = stack_[below + 1];
  stack_[below + 1] = continuation;
}

void Machine::resume(Value continuation, uint32_t count, bool tail) {
  if (const Value rewinder = rewinderFor(runtime_, continuation); !rewinder.isFalse()) {
    // k a b  becomes  rewinder k a b
    Value* first = &stack_[depth_ - count - 1];
    std::copy_backward(first, first + count + 1, first + count + 2);
    *first = rewinder;
    ++depth_;
    return callClosure(rewinder, count + 1, tail);
  }
  const Value value = packValues(runtime_, topmost(count));
  const std::span<const Value> saved = heap().items(continuation).subspan(kExtentItems);
  if (!admitsValues(value, nullptr, saved)) return;
  reserveStack(saved.size() > depth_ ? saved.size() - depth_ : 0);
  countStep();
  runtime_.heap.charge(saved.size());
  restoreExtent(runtime_, continuation);
  std::copy(saved.begin(), saved.end(), stack_.begin());
  depth_ = static_cast<uint32_t>(saved.size());
  goTo(pop());
  push(value);
  Event& event = note(StepKind::Resume, value);
  event.callee = continuation;
  event.focus = pc_ == kHaltInstruction ? nullptr : code_.instructions[pc_ - 1].node;
}

// Follows the values of `giver` outward to the place that waits for them, and fails there if that needs one
// value. With no `giver` they go to the topmost return point.
bool Machine::admitsValues(Value packed, const Node* giver, std::span<const Value> stack) {
  if (!areValues(heap(), packed)) return true;
  while (true) {
    runtime_.heap.charge(1);
    if (giver == nullptr || giver->parent == nullptr || giver->parent->kind == NodeKind::Lambda) {
      while (!stack.empty() && !stack.back().is(Tag::Return)) stack = stack.first(stack.size() - 1);
      if (stack.empty() || stack.back().aux() == kHaltInstruction) return true;
      giver = code_.instructions[stack.back().aux() - 1].node;
      stack = stack.first(stack.size() - 1);
    } else if (givesParentsValues(*giver)) {
      giver = giver->parent;
    } else {
      break;
    }
  }
  const Node& waiting = *giver->parent;
  if (waiting.kind == NodeKind::Sequence || (takesValues(waiting) && giver == waiting.children[0]))
    return true;
  const bool isInLibrary = giver->hidden && waiting.hidden;
  recover(misplacedValues(heap(), packed, isInLibrary), std::nullopt,
          isInLibrary ? userNodeAt(giver, stack) : giver);
  return false;
}

}  // namespace ribcage
