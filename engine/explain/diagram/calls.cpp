#include "explain/diagram/calls.hpp"

#include "explain/diagram/labels.hpp"

namespace ribcage::diagram {
namespace {

constexpr uint64_t kWatchedSteps = 20'000;

uint32_t numberOf(const Machine& machine, Value frame) {
  return frameNumber(machine.heap(), machine.visibleFrame(frame));
}

// The frame of the call whose body `frame` belongs to; 0 at top level and in the library.
uint32_t callAround(const Machine& machine, Value frame) {
  for (const Scope* scope = machine.scopeOf(frame); scope != nullptr && scope->owner != nullptr;
       scope = machine.scopeOf(frame)) {
    if (scope->owner->kind == NodeKind::Lambda) return scope->hidden ? 0 : frameNumber(machine.heap(), frame);
    frame = parentOf(machine.heap(), frame);
  }
  return 0;
}

// Library code has no frame to point at, so control goes back to the user's code that called it.
bool resumesUserCode(const Machine& machine, Value word) {
  if (!word.is(Tag::Return)) return false;
  const Scope* scope = machine.scopeOf(frameOf(word));
  return scope == nullptr || !scope->hidden || numberOf(machine, frameOf(word)) != 0;
}

}  // namespace

void CallHistory::catchUp(Timeline& timeline) {
  while (watched_ < std::min(timeline.length(), kWatchedSteps) && records_.size() < Machine::kKeptFrames) {
    watch(timeline.seek(++watched_));
  }
}

void CallHistory::watch(const Machine& machine) {
  const Event& event = machine.event();
  const std::span<const Value> stack = machine.stack();
  if (event.kind == StepKind::Call) {
    size_t at = stack.size();
    while (at > 0 && !resumesUserCode(machine, stack[at - 1])) --at;
    const uint32_t frame = numberOf(machine, event.frame);
    records_[frame].caller = at == 0 ? 0 : numberOf(machine, frameOf(stack[at - 1]));
    open_.push_back({frame, stack.size()});
    return;
  }
  const bool escapes = event.kind == StepKind::Resume || event.kind == StepKind::Handle;
  if (event.kind != StepKind::Return && !escapes) return;
  // The value takes the place of the return point. A chain of tail calls shares one, and so one value.
  for (; !open_.empty() && open_.back().depth >= stack.size(); open_.pop_back()) {
    if (escapes || open_.back().depth != stack.size()) continue;
    records_[open_.back().frame].returnedAt = machine.steps();
    records_[open_.back().frame].value = briefValue(machine, event.value);
  }
}

std::map<uint32_t, CallRecord> CallHistory::recordsFor(const Machine& machine,
                                                       const std::map<uint32_t, Value>& frames) const {
  std::map<uint32_t, CallRecord> found;
  for (const auto& entry : frames) {
    const auto known = records_.find(entry.first);
    if (known == records_.end()) continue;
    CallRecord& record = found[entry.first] = known->second;
    if (record.returnedAt > machine.steps()) record.value.clear();
  }
  // Calls that are still waiting can be read off the stack, however late in the run.
  Value frame = machine.environment();
  for (size_t at = machine.stack().size(); at-- > 0;) {
    const Value word = machine.stack()[at];
    if (!resumesUserCode(machine, word)) continue;
    const uint32_t call = callAround(machine, frame);
    frame = frameOf(word);
    if (frames.count(call) != 0) found.emplace(call, CallRecord{numberOf(machine, frame), 0, {}});
  }
  const Event& event = machine.event();
  if (event.kind == StepKind::Return && frames.count(callAround(machine, event.frame)) != 0) {
    const CallRecord returning{numberOf(machine, machine.environment()), machine.steps(), {}};
    found.emplace(callAround(machine, event.frame), returning).first->second.value =
        briefValue(machine, event.value);
  }
  return found;
}

}  // namespace ribcage::diagram
