#include "explain/diagram/reach.hpp"

#include <algorithm>

namespace ribcage::diagram {

Reach::Reach(const Machine& machine)
    : machine_(machine),
      tracksClosures_(!machine.keptFrames().empty()),
      seen_(machine.heap().usedBytes() / sizeof(Value) + 1),
      locations_(std::min(machine.runtime().registers.locations, kListedLocations)) {
  for (const Value root :
       {machine.environment(), machine.initialFrame(), machine.runtime().registers.handler}) {
    visit(root);
  }
  for (const Value word : machine.stack()) visit(word);
  for (uint32_t index = 0; index < machine.program().globals.size(); ++index) visit(machine.global(index));
  // A reported value has left the machine, but it is what the reader is looking at.
  if (machine.event().kind == StepKind::Report) visit(machine.event().value);
  while (!unscanned_.empty()) {
    const Value object = unscanned_.back();
    unscanned_.pop_back();
    scan(object);
  }
}

void Reach::visit(Value value) {
  if (!value.isPointer()) return;
  if (tracksClosures_ && value.is(Tag::Closure) && !machine_.program().scopes[value.aux()].hidden) {
    closures_.insert(value.bits);
  }
  if (holds(value)) return;
  seen_[value.payload() / sizeof(Value)] = true;
  unscanned_.push_back(value);
}

void Reach::scan(Value object) {
  const Heap& heap = machine_.heap();
  const Value* words = heap.at(object);
  uint32_t count = 2;
  if (words->is(Tag::RawHeader)) return;
  if (words->is(Tag::Header)) count = words->payload();
  if (words->is(Tag::FrameHeader)) {
    const Value frame = frameOf(object);
    const Scope* scope = machine_.scopeOf(frame);
    if (scope == nullptr) return;
    if (!scope->hidden && words->payload() != 0)
      frames_.push_back(uint64_t{words->payload()} << 32 | frame.payload());
    visit(parentOf(heap, frame));
    for (uint32_t slot = 0; slot < scope->binders.size(); ++slot) visit(slotOf(heap, frame, slot));
    return;
  }
  if (object.is(Tag::Cell) || object.is(Tag::Reference)) {
    const auto number = static_cast<uint64_t>(words->asFixnum());
    if (number < locations_.size()) locations_[number] = object;
  }
  for (uint32_t word = 0; word < count; ++word) visit(words[word]);
}

std::vector<Value> Reach::firstFrames(size_t count, uint64_t flip) const {
  std::vector<uint64_t> keys = frames_;
  for (uint64_t& key : keys) key ^= flip;
  const auto end = keys.begin() + static_cast<std::ptrdiff_t>(std::min(count, keys.size()));
  std::nth_element(keys.begin(), end, keys.end());
  std::vector<Value> frames;
  for (auto key = keys.begin(); key != end; ++key) {
    frames.push_back(Value::tagged(Tag::Frame, static_cast<uint32_t>(*key ^ flip)));
  }
  return frames;
}

std::vector<Value> Reach::oldestFrames(size_t count) const { return firstFrames(count, 0); }
std::vector<Value> Reach::newestFrames(size_t count) const { return firstFrames(count, ~uint64_t{0}); }

}  // namespace ribcage::diagram
