#include <algorithm>

#include "explain/diagram/labels.hpp"
#include "explain/diagram/sketch.hpp"
#include "explain/steps/wording.hpp"
#include "syntax/messages.hpp"

namespace ribcage::diagram {
namespace {

constexpr size_t kUnfoldedBindings = 10;
constexpr size_t kUnfoldedLocations = 14;

Card::Kind kindFor(Frames frames) {
  switch (frames) {
    case Frames::Chain: return Card::Kind::Link;
    case Frames::Procedural: return Card::Kind::Procedure;
    case Frames::Nameless: return Card::Kind::Nameless;
    default: return Card::Kind::Rib;
  }
}

std::string more(uint64_t count) { return phrase("… {} more", withCommas(count)); }

}  // namespace

void Sketch::addFrames() {
  if (program_.semantics.family == Family::Scheme || program_.initialScope == nullptr) addGlobals();
  if (program_.initialScope != nullptr) addFrame(machine_.initialFrame());
  if (selection_.foldedDead > 0) {
    deadSummary_ = static_cast<int>(picture_.cards.size());
    addSummary(kDeadSummary, selection_.foldedDead, selection_.deadCanOpen);
    picture_.cards.back().dead = true;
    if (!selection_.deadCanOpen) addNote("earlier steps show them", {});
  }
  const auto addLiveSummary = [&] {
    if (liveSummary_ != kNone || selection_.foldedLive == 0) return;
    const int last = static_cast<int>(picture_.cards.size()) - 1;
    liveSummary_ = last + 1;
    addSummary(kLiveSummary, selection_.foldedLive, selection_.liveCanOpen);
    // It hangs where the first frame that it stands for would.
    for (const Value frame : reach_.oldestFrames(selection_.frames.size() + 1)) {
      if (selection_.frames.count(frameNumber(heap_, frame)) != 0) continue;
      const int parent = cardsOf(parentOf(heap_, frame)).last;
      if (parent <= last) picture_.cards.back().parent = std::max(picture_.cards.back().parent, parent);
    }
  };
  for (const auto& [number, frame] : selection_.frames) {
    if (number > selection_.lastOldest) addLiveSummary();
    addFrame(frame);
  }
  addLiveSummary();
  const Cards current = cardsOf(machine_.environment());
  for (int card = current.first; card != kNone && card <= current.last; ++card)
    picture_.cards[card].current = true;
}

void Sketch::addFrame(Value frame) {
  const Scope& scope = *machine_.scopeOf(frame);
  const std::string name = machine_.frameName(frame);
  const auto count = static_cast<uint32_t>(scope.binders.size());
  Card::Kind kind = kindFor(program_.semantics.frames);
  bool apart = kind == Card::Kind::Link || kind == Card::Kind::Procedure;
  // Spelling out an initial environment that nothing reads would only push the rest down.
  if (apart && scope.owner == nullptr && !usesInitialFrame_ && !options_.showAll) {
    kind = Card::Kind::Rib;
    apart = false;
  }

  std::vector<uint32_t> shown;
  const size_t allowed = rowsAllowed(name, kUnfoldedBindings);
  for (uint32_t index = 0; index < count; ++index) {
    if (index < allowed || stepTouches(frame, index) || count == allowed + 1) shown.push_back(index);
  }
  const size_t folded = count - shown.size();
  // A lookup meets the first binding first, so in a chain that is the last card, and bears the frame's name.
  if (apart) std::reverse(shown.begin(), shown.end());

  int parent = cardsOf(parentOf(heap_, frame)).last;
  firstCards_[frame.payload()] = static_cast<int>(picture_.cards.size());
  const auto beginCard = [&](uint32_t link) {
    Card& card = addCard(kind, link == 0 ? name : phrase("{}.{}", name, std::to_string(link)));
    if (link == 0 || kind == Card::Kind::Procedure) card.label = card.id;
    if (!apart) card.caption = captionOf(program_, scope);
    if (count > 0 && slotOf(heap_, frame, std::min(link, count - 1)).is(Tag::Recipe))
      card.caption = "extend-env-rec";
    if (kind == Card::Kind::Procedure) {
      card.caption = "λ (var)";
      card.otherwise = parent == kNone ? "error" : phrase("({} var)", picture_.cards[parent].id);
      if (parent != kNone && !picture_.cards[parent].isFrame()) card.otherwise = "(… var)";
    }
    if (link == 0) card.caption = blocks_.labelled(card.caption, scope);
    if (scope.owner != nullptr) card.source = scope.owner->span;
    card.parent = parent;
    card.fillsLater =
        scope.parameters < count || (scope.owner != nullptr && scope.owner->kind == NodeKind::Letrec);
    card.dead = !reach_.holds(frame);
    parent = lastCards_[frame.payload()] = static_cast<int>(picture_.cards.size()) - 1;
  };

  if (!apart || count == 0) beginCard(0);
  if (apart && folded > 0) {
    beginCard(count);
    addNote(more(folded), name);
  }
  for (const uint32_t index : shown) {
    if (apart) beginCard(index);
    const Binder& binder = scope.binders[index];
    const std::string label = kind == Card::Kind::Nameless ? std::to_string(index) : binder.name;
    Binding& binding = addRow(label, frame, index, slotOf(heap_, frame, index));
    if (binder.span.end > binder.span.begin) binding.binder = binder.span;
  }
  if (!apart && folded > 0) addNote(more(folded), name);
}

void Sketch::addSummary(const char* id, uint64_t count, bool canOpen) {
  Card& card = addCard(Card::Kind::Summary, id);
  const std::string_view state = card.id == kLiveSummary ? "more live" : "finished";
  card.caption = phrase("{} {} frame{}", withCommas(count), state, count == 1 ? "" : "s");
  if (canOpen) card.opens = id;
}

// A small store is shown whole; of a large one, the locations that the picture names.
void Sketch::addStore() {
  const uint32_t made = machine_.runtime().registers.locations;
  if (made == 0) return;
  Card& card = addCard(Card::Kind::Store, "store");
  card.caption = "store";
  card.fillsLater = picture_.makesClosures;
  const size_t allowed = rowsAllowed("store", kUnfoldedLocations);
  if (made <= allowed || allowed > kUnfoldedLocations) {
    for (uint32_t number = 0; number < std::min<size_t>(made, allowed); ++number) {
      locations_.emplace(number, reach_.locations()[number]);
    }
  }

  // Filling a row may name further locations, even earlier ones, so the rows are put in order afterwards.
  const size_t firstRow = rows_.size();
  std::map<uint32_t, int> done;
  for (bool grew = true; grew;) {
    grew = false;
    for (const auto& [number, location] : locations_) {
      if (done.size() >= allowed + 2 * kUnfoldedLocations || (location == kVoid && done.count(number) != 0))
        continue;
      const auto [entry, isNew] = done.emplace(number, static_cast<int>(rows_.size()));
      if (isNew) addRow("l" + subscript(number), kVoid, number, kVoid);
      Row& row = rows_[entry->second];
      if (!isNew && bindingOf(row).slot.kind != Slot::Kind::Note) continue;
      bindingOf(row).garbage = location == kVoid || !reach_.holds(location);
      bindingOf(row).slot = Slot::of(Slot::Kind::Note, "garbage");
      if (location == kVoid) continue;
      row.content = heap_.cdr(location);
      fill(row);
      grew = true;
    }
  }
  const std::vector<Binding> filled = std::move(card.bindings);
  card.bindings.clear();
  for (const auto& entry : done) {
    rows_[entry.second].position = card.bindings.size();
    card.bindings.push_back(filled[entry.second - firstRow]);
  }
  if (made > done.size()) addNote(more(made - done.size()), "store");
}

}  // namespace ribcage::diagram
