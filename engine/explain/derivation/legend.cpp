#include "explain/derivation/legend.hpp"

#include <algorithm>

#include "explain/steps/wording.hpp"
#include "runtime/primitive.hpp"
#include "syntax/messages.hpp"

namespace ribcage {
namespace {

constexpr size_t kShownValueBytes = 28;
constexpr size_t kBodyBytes = 14;
constexpr size_t kShownItems = 6;
constexpr size_t kDescribedChanges = 2000;
constexpr size_t kFramesPerMention = 6;

std::string environmentName(uint32_t number) { return "ρ" + subscript(number); }
std::string storeName(uint64_t version) { return "σ" + subscript(version); }

std::vector<Value> locationsIn(const Machine& machine, Value holder) {
  const Heap& heap = machine.heap();
  std::vector<Value> parts;
  if (holder.is(Tag::Reference)) parts = {holder};
  if (holder.is(Tag::MutablePair)) parts = {heap.car(holder), heap.cdr(holder)};
  if (holder.is(Tag::Vector)) {
    const std::span<const Value> items = heap.items(holder);
    parts.assign(items.begin(), items.begin() + std::min(items.size(), kShownItems + 1));
  }
  if (holder.is(Tag::Frame) && !isGlobalFrame(heap, holder)) {
    const size_t count = machine.scopeOf(holder)->binders.size();
    for (uint32_t i = 0; i < count; ++i) parts.push_back(slotOf(heap, holder, i));
  }
  std::erase_if(parts, [](Value part) { return !part.is(Tag::Cell) && !part.is(Tag::Reference); });
  return parts;
}

bool writesStore(const Machine& machine) {
  const Event& event = machine.event();
  if (event.kind == StepKind::ApplyPrimitive) {
    return event.node->primitive != nullptr && event.node->name.find("set") != std::string::npos;
  }
  const Semantics& semantics = machine.program().semantics;
  const bool keepsValue = event.kind == StepKind::Forced && semantics.passing == Passing::Need;
  return semantics.bindsLocations && (event.kind == StepKind::Assign || keepsValue);
}

}  // namespace

Legend::Legend(const Machine& machine) : locations_(machine.runtime().registers.locations) {
  if (machine.steps() > 0) {
    firstStore_ = "the store after step " + withCommas(machine.steps());
  } else if (locations_ == 0) {
    firstStore_ = "the empty store";
  } else {
    firstStore_ = describeLocations(machine, locationsIn(machine, machine.initialFrame()));
  }
}

void Legend::noteStoreChange(const Machine& machine) {
  versionBeforeStep_ = version_;
  const Event& event = machine.event();
  if (event.kind == StepKind::Force && version_ < kDescribedChanges &&
      machine.program().semantics.passing == Passing::Need) {
    forcing_.push_back(locationName(machine, slotOf(machine.heap(), event.frame, event.index)));
  }
  const uint32_t made = machine.runtime().registers.locations;
  if (made == locations_ && !writesStore(machine)) return;
  if (++version_ <= kDescribedChanges) changes_.push_back(describeChange(machine));
  locations_ = made;
}

std::string Legend::describeChange(const Machine& machine) {
  const Heap& heap = machine.heap();
  const Event& event = machine.event();
  if (event.kind == StepKind::Forced) {
    if (forcing_.empty()) return "[…]";
    Mentions unlisted;
    const std::string text = phrase("[{}={}]", forcing_.back(), value(machine, event.value, unlisted));
    forcing_.pop_back();
    return text;
  }
  std::vector<Value> changed;
  if (!writesStore(machine)) {
    changed = locationsIn(machine, event.kind == StepKind::ApplyPrimitive ? event.value : event.frame);
    std::erase_if(changed, [&](Value location) { return heap.car(location).asFixnum() < locations_; });
  } else if (event.kind != StepKind::ApplyPrimitive) {
    changed = {slotOf(heap, event.frame, event.index)};
  } else if (const Value target = event.arguments[0]; target.is(Tag::Vector)) {
    changed = {heap.items(target)[event.arguments[1].asFixnum()]};
  } else {
    const std::vector<Value> parts = locationsIn(machine, target);
    if (!parts.empty()) changed = {event.node->name == "setright" ? parts.back() : parts.front()};
  }
  return describeLocations(machine, changed);
}

std::string Legend::describeLocations(const Machine& machine, const std::vector<Value>& locations) {
  Mentions unlisted;
  std::string text;
  for (size_t i = 0; i < std::min(locations.size(), kShownItems + 1); ++i) {
    if (i > 0) text += ", ";
    text += i == kShownItems ? "…"
                             : locationName(machine, locations[i]) + "=" +
                                   value(machine, machine.heap().cdr(locations[i]), unlisted);
  }
  return "[" + (text.empty() ? "…" : text) + "]";
}

std::string Legend::environment(const Machine& machine, Value frame, Mentions& mentions) {
  std::string name = nameOf(machine, frame, mentions);
  defineNamedFrames(machine);
  return name;
}

std::string Legend::value(const Machine& machine, Value value, Mentions& mentions) {
  std::string text = textOfValue(machine, value, mentions);
  defineNamedFrames(machine);
  return text;
}

std::string Legend::nameOf(const Machine& machine, Value frame, Mentions& mentions) {
  frame = machine.visibleFrame(frame);
  const uint32_t number = frameNumber(machine.heap(), frame);
  mentions.frames.emplace_back(number, machine.steps());
  undefined_.push_back(frame);
  return environmentName(number);
}

std::string Legend::textOfValue(const Machine& machine, Value value, Mentions& mentions) {
  const Heap& heap = machine.heap();
  const Program& program = machine.program();
  if (value.is(Tag::Cell)) return locationName(machine, value);
  if (value.is(Tag::Rebuilt)) value = heap.car(value);
  if (value.is(Tag::Thunk) && heap.cdr(value) == kUnassigned) {
    return phrase("thunk({}, {})", textOf(program, machine.operandOf(value), kBodyBytes),
                  nameOf(machine, frameOf(heap.car(value)), mentions));
  }
  if (program.semantics.family == Family::Eopl && (value.is(Tag::MutablePair) || value.is(Tag::Vector))) {
    const std::vector<Value> parts = locationsIn(machine, value);
    if (parts.empty()) return "⟨⟩";
    const Value last = value.is(Tag::Vector) ? heap.items(value).back() : parts.back();
    const char* pattern = parts.size() == 1 ? "⟨{}⟩" : parts.size() == 2 ? "⟨{}, {}⟩" : "⟨{}…{}⟩";
    return phrase(pattern, locationName(machine, parts.front()), locationName(machine, last));
  }
  const std::string text = textOf(machine, value, kShownValueBytes);
  const bool hasEnvironment = value.is(Tag::Closure) && !machine.lambdaOf(value).hidden &&
                              program.semantics.scope == Scoping::Lexical;
  return hasEnvironment ? text + " in " + nameOf(machine, frameOf(value), mentions) : text;
}

// Describing a frame names others, without end in a long chain; the nearest few are enough.
void Legend::defineNamedFrames(const Machine& machine) {
  size_t described = 0;
  for (size_t i = 0; i < undefined_.size() && described < kFramesPerMention; ++i) {
    const uint32_t number = frameNumber(machine.heap(), undefined_[i]);
    if (frames_.count(number) != 0) continue;
    frames_[number] = describe(machine, undefined_[i]);
    ++described;
  }
  undefined_.clear();
}

Legend::Frame Legend::describe(const Machine& machine, Value frame) {
  const Heap& heap = machine.heap();
  const Scope* scope = machine.scopeOf(frame);
  if (scope == nullptr) return {"the global environment"};
  const Frames frames = machine.program().semantics.frames;
  const char* separator = frames == Frames::Chain || frames == Frames::Procedural ? "][" : ", ";
  Frame described;
  std::string& text = described.text;
  for (uint32_t i = 0; i < std::min(scope->binders.size(), kShownItems + 1); ++i) {
    if (i > 0) text += separator;
    if (i == kShownItems) {
      text += "…";
      break;
    }
    if (frames != Frames::Nameless) text += excerpt(scope->binders[i].name) + "=";
    text += textOfValue(machine, slotOf(heap, frame, i), described.mentions);
  }
  text = "[" + text + "]";
  if (frameNumber(heap, frame) != 0) text += nameOf(machine, parentOf(heap, frame), described.mentions);
  return described;
}

std::string Legend::storeBeforeStep(const Machine& machine, Mentions& mentions) const {
  mentions.stores.emplace_back(versionBeforeStep_, machine.steps());
  return storeName(versionBeforeStep_);
}

std::string Legend::storeAfterStep(const Machine& machine, Mentions& mentions) const {
  mentions.stores.emplace_back(version_, machine.steps());
  return storeName(version_);
}

std::string Legend::storeSince(uint64_t earlier, uint64_t version) const {
  if (version == 0) return firstStore_;
  if (version > changes_.size() || version - earlier > kShownItems / 2) {
    return phrase("{} after {}", storeName(earlier), counted(version - earlier, "change"));
  }
  std::string text;
  for (uint64_t change = version; change > earlier; --change) text += changes_[change - 1];
  return text + storeName(earlier);
}

std::vector<Definition> Legend::definitions(const Mentions& mentions) const {
  using Earliest = std::map<uint64_t, uint64_t>;
  const auto isNews = [](Earliest& earliest, uint64_t name, uint64_t step) {
    const auto [entry, isNew] = earliest.emplace(name, step);
    if (!isNew && entry->second <= step) return false;
    entry->second = step;
    return true;
  };

  Earliest frames;
  std::vector<std::pair<uint32_t, uint64_t>> named = mentions.frames;
  for (size_t i = 0; i < named.size(); ++i) {
    const auto [number, step] = named[i];
    const auto frame = frames_.find(number);
    if (frame == frames_.end() || !isNews(frames, number, step)) continue;
    for (const auto& further : frame->second.mentions.frames) named.emplace_back(further.first, step);
  }
  std::vector<Definition> all;
  for (const auto& [number, step] : frames)
    all.push_back({environmentName(number), frames_.at(number).text, step});

  Earliest stores;
  for (const auto& [version, step] : mentions.stores) isNews(stores, version, step);
  uint64_t earlier = 0;
  for (const auto& [version, step] : stores) {
    all.push_back({storeName(version), storeSince(earlier, version), step});
    earlier = version;
  }
  return all;
}

}  // namespace ribcage
