// Under dynamic scope a frame's parent is its caller's frame, so a loop builds a chain of millions, and
// searching it name by name would take quadratic time. A frame hides every older frame of the same scope, so
// each frame keeps a list of just those that can still be seen. Running totals give what the full search
// would have cost.

#include "machine/machine.hpp"

namespace ribcage {
namespace {

struct Index {
  Value visibleFrames = kNull;  // nearest first
  int64_t names = 0;            // in this frame and all its ancestors
  int64_t ribs = 0;
};

uint32_t indexOffset(const Heap& heap, Value frame) { return heap.at(frame)->aux() - kDynamicWords; }

Index indexOf(const Heap& heap, Value frame) {
  if (isGlobalFrame(heap, frame)) return {};
  const Value* words = heap.at(frame) + indexOffset(heap, frame);
  return {words[0], words[1].asFixnum(), words[2].asFixnum()};
}

// Shares the part of the list after the frame that is dropped.
Value withoutScope(Heap& heap, Value frames, uint32_t scope) {
  Value hidden = frames;
  uint64_t passed = 0;
  for (; hidden.isPair() && scopeIdOf(heap, heap.car(hidden)) != scope; ++passed) hidden = heap.cdr(hidden);
  heap.charge(passed);
  if (!hidden.isPair()) return frames;
  Value first = heap.cdr(hidden);
  Value last = kNull;
  for (; frames != hidden; frames = heap.cdr(frames)) {
    const Value copy = heap.cons(heap.car(frames), heap.cdr(hidden));
    if (last.isNull()) {
      first = copy;
    } else {
      heap.setCdr(last, copy);
    }
    last = copy;
  }
  return first;
}

// A named `let` is (letrec ((name procedure)) (name init …)). The name is in force only once the procedure
// has been entered, so the inits do not see it.
bool isLoopScope(const Scope* scope) {
  return scope != nullptr && !scope->hidden && scope->owner != nullptr &&
         scope->owner->kind == NodeKind::Letrec && scope->owner->body()->origin.role == Origin::Role::Loop;
}

}  // namespace

void Machine::indexDynamicFrame(Value frame) {
  Heap& heap = runtime_.heap;
  const Scope& scope = *scopeOf(frame);
  const Value parent = parentOf(heap, frame);
  Index index = indexOf(heap, parent);
  const auto add = [&](Value visible) {
    const Scope& added = *scopeOf(visible);
    index.visibleFrames = heap.cons(visible, withoutScope(heap, index.visibleFrames, added.id));
    index.names += static_cast<int64_t>(added.binders.size());
    ++index.ribs;
  };
  if (const Scope* outer = scopeOf(parent); isLoopScope(outer) && outer->owner->children[0] == scope.owner)
    add(parent);
  if (!scope.hidden && !isLoopScope(&scope)) add(frame);
  Value* words = heap.at(frame) + indexOffset(heap, frame);
  words[0] = index.visibleFrames;
  words[1] = Value::fixnum(index.names);
  words[2] = Value::fixnum(index.ribs);
}

Machine::Place Machine::locateDynamically(const Instruction& instruction) {
  const Node& variable = *instruction.node;
  const Address& address = variable.address;
  // The library and expansions mean their own names, whatever the user has bound.
  if (address.isGlobal() && program_.semantics.family == Family::Scheme && variable.hidden) {
    return {globalFrame_, address.index};
  }
  if (!address.isGlobal() && address.scope->hidden) {
    for (Value frame = environment_; frame != globalFrame_; frame = parentOf(heap(), frame)) {
      if (scopeOf(frame) == address.scope) return {frame, address.index};
      runtime_.heap.charge(1);
    }
  }

  if (isLoopScope(address.scope) && variable.parent == address.scope->owner->body()) {
    ++counters_.namesCompared;
    return {environment_, 0};
  }

  const Index start = indexOf(heap(), environment_);
  const auto found = [&](Place place, uint32_t namesBefore) {
    Index rest = indexOf(heap(), place.frame);
    if (isLoopScope(scopeOf(place.frame))) {  // its own index leaves it out
      ++rest.names;
      ++rest.ribs;
    }
    const auto names = static_cast<uint64_t>(start.names - rest.names) + namesBefore;
    if (!variable.hidden) {
      counters_.namesCompared += names + 1;
      counters_.linksFollowed += program_.semantics.frames == Frames::Ribs ? start.ribs - rest.ribs : names;
    }
    return place;
  };
  for (Value rest = start.visibleFrames; rest.isPair(); rest = heap().cdr(rest)) {
    const Scope& scope = *scopeOf(heap().car(rest));
    if (const auto index = scope.indexOf(variable.name)) return found({heap().car(rest), *index}, *index);
    runtime_.heap.charge(scope.binders.size());
  }
  if (address.isGlobal()) return found({globalFrame_, address.index}, 0);

  // The text binds the name around this place, but that frame is not among the callers.
  for (uint32_t i = 0; i < program_.globals.size(); ++i) {
    const Global& candidate = program_.globals[i];
    if (!candidate.library && candidate.name == variable.name && global(i) != kUnassigned) {
      return found({globalFrame_, i}, 0);
    }
  }
  failOnMissing(variable, {globalFrame_, 0});
}

// A procedure that the library calls back sees the frames of whoever called the library.
Value Machine::callersFrame() {
  if (!code_.instructions[current_].node->hidden) return environment_;
  Value frame = environment_;
  for (uint32_t at = depth_; at > 0 && visibleFrame(frame) == globalFrame_; --at) {
    if (stack_[at - 1].is(Tag::Return)) frame = frameOf(stack_[at - 1]);
    runtime_.heap.charge(1);
  }
  return frame;
}

}  // namespace ribcage
