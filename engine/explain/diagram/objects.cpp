#include <algorithm>

#include "explain/diagram/labels.hpp"
#include "explain/diagram/sketch.hpp"
#include "explain/export/text.hpp"
#include "explain/steps/contexts.hpp"
#include "explain/steps/wording.hpp"
#include "machine/pending.hpp"
#include "syntax/messages.hpp"

namespace ribcage::diagram {
namespace {

constexpr int kRowColumns = 28;
constexpr int kCellColumns = 12;
constexpr int kBodyColumns = 30;
constexpr int kRecipeColumns = 32;
constexpr int kWidestBody = 60;
constexpr int kLinesOfOpenedCode = 12;
constexpr int kRoomLeftOfCode = 300;  // in pixels, about

constexpr int kObjectsPerRow = 24;
constexpr int kObjectsPerOpening = 32;
constexpr size_t kMostObjects = 700;
constexpr int kPairsPerList = 8;
constexpr size_t kCellsPerObject = 8;
constexpr size_t kMostCells = 64;
constexpr int kUsualDepth = 5;
constexpr size_t kLongestId = 100;  // an id grows with nesting, so this bounds the nesting of a picture
constexpr size_t kNodesSearched = 200;
constexpr size_t kContextsShown = 2;
constexpr size_t kContextsSearched = 200;

bool isData(Value value) {
  return value.isPair() || value.is(Tag::MutablePair) || value.is(Tag::Vector) || value.is(Tag::Record) ||
         value.is(Tag::Box);
}

bool isDelayed(Value value) {
  return value.is(Tag::Thunk) || value.is(Tag::Promise) || value.is(Tag::Continuation);
}

bool isInProcedure(const Node& node) {
  const Node* outer = node.parent;
  while (outer != nullptr && outer->kind != NodeKind::Lambda) outer = outer->parent;
  return outer != nullptr;
}

// An expansion is hidden at the top, but holds some of the user's own expressions; the library holds none.
bool isUsersCode(const Node& root) {
  std::vector<const Node*> work = {&root};
  for (size_t next = 0; next < work.size() && next < kNodesSearched; ++next) {
    if (!work[next]->hidden) return true;
    work.insert(work.end(), work[next]->children.begin(), work[next]->children.end());
  }
  return false;
}

Slot plain(Slot::Kind kind, std::string text) { return {kind, std::move(text), {}, kNone, false}; }
Slot pointer(int object, bool owns) { return {Slot::Kind::Pointer, {}, {}, object, owns}; }

// How a list goes on from `pair`. The tortoise jumps ahead at each power of two, which finds any cycle.
std::string restOfList(const Heap& heap, Value pair) {
  uint64_t count = 0;
  Value tortoise;
  for (const Tag tag = pair.tag(); pair.is(tag); pair = heap.cdr(pair)) {
    if (pair == tortoise) return "… a cycle";
    if (++count, (count & (count - 1)) == 0) tortoise = pair;
  }
  return phrase("… {} more", withCommas(count));
}

bool endsSoon(const Heap& heap, Value pair) {
  return !heap.cdr(pair).is(pair.tag()) || !heap.cdr(heap.cdr(pair)).is(pair.tag());
}

}  // namespace

void Sketch::fill(Row row) {
  holder_ = row.frame;
  objectsLeft_ = options_.showAll ? dataLeft_ : kObjectsPerRow;
  Slot slot = slotFor(row.content, bindingOf(row).id + "/", 0);
  if (isData(row.content)) slot.text = valueText(machine_, row.content, kRowColumns);
  bindingOf(row).slot = std::move(slot);
  // Breadth first, so that what is folded is what lies deepest.
  holder_ = kVoid;
  for (size_t next = 0; next < gaps_.size(); ++next) {
    const Gap gap = gaps_[next];
    slot = slotFor(gap.content, gap.id, gap.depth);
    Slot& cell = picture_.objects[gap.object].cells[gap.cell];
    slot.field = std::move(cell.field);
    if (gap.content.isNull() && picture_.objects[gap.object].kind == Object::Kind::Pair)
      slot.kind = Slot::Kind::Empty;
    cell = std::move(slot);
  }
  gaps_.clear();
}

Slot Sketch::slotFor(Value value, const std::string& id, int depth) {
  if (value == kUnassigned) return plain(Slot::Kind::Unassigned, "?");
  if (value.is(Tag::Recipe)) {
    const Node& lambda = machine_.lambdaOf(value);
    const std::string code =
        phrase("{} = {}", parametersOf(program_, lambda), bodyOf(program_, lambda, kRecipeColumns));
    return plain(Slot::Kind::Recipe, blocks_.labelled(shortened(code, kRecipeColumns), *lambda.scope));
  }
  if (value.is(Tag::Cell) || value.is(Tag::Reference)) {
    locations_[static_cast<uint32_t>(heap_.car(value).asFixnum())] = value;
    return plain(Slot::Kind::Location, locationName(machine_, value));
  }

  const auto known = objects_.find(value.bits);
  int object = known == objects_.end() ? kNone : known->second;
  if (object == kNone && picture_.objects.size() < kMostObjects && id.size() < kLongestId) {
    if (value.is(Tag::Closure) || value.is(Tag::Rebuilt)) object = addProcedure(value);
    if (isDelayed(value)) object = addDelayed(value, id, depth);
    if (isData(value)) object = addData(value, id, depth);
    const bool movable = value.is(Tag::Closure) || value.is(Tag::Rebuilt) || id.empty();
    if (object != kNone && !movable) return pointer(object, true);
    if (object != kNone) homeless_.push_back(object);
  }
  if (object == kNone)
    return plain(Slot::Kind::Text, valueText(machine_, value, depth == 0 ? kRowColumns : kCellColumns));

  const auto waiting = std::find(homeless_.begin(), homeless_.end(), object);
  const bool owns =
      waiting != homeless_.end() && !id.empty() && belongsWithHolder(value, picture_.objects[object]);
  picture_.objects[object].pointedAt |= !id.empty();
  if (owns) homeless_.erase(waiting);
  return pointer(object, owns);
}

// A closure stands beside the frame that it was made in, so that handing it on does not move it; but one that
// is written in a `let` stands beside its name.
bool Sketch::belongsWithHolder(Value value, const Object& object) const {
  const bool hasHome = object.environment != kNone && picture_.cards[object.environment].isFrame();
  if (!hasHome || value.is(Tag::Thunk)) return true;
  if (!holder_.is(Tag::Frame)) return false;
  const Scope* scope = machine_.scopeOf(holder_);
  return cardsOf(holder_).last == object.environment ||
         (scope != nullptr && scope->owner != nullptr && scope->owner->kind == NodeKind::Let &&
          machine_.lambdaOf(value).parent == scope->owner);
}

int Sketch::addObject(Object::Kind kind, Value value, std::string id) {
  const int index = static_cast<int>(picture_.objects.size());
  Object& object = picture_.objects.emplace_back();
  object.kind = kind;
  object.id = std::move(id);
  object.dead = value.is(Tag::Closure) ? !reach_.holdsClosure(value) : !reach_.holds(value);
  objects_[value.bits] = index;
  return index;
}

int Sketch::addProcedure(Value value) {
  const Value closure = value.is(Tag::Rebuilt) ? heap_.car(value) : value;
  const Node& lambda = machine_.lambdaOf(closure);
  const bool defined = lambda.parent != nullptr && lambda.parent->kind == NodeKind::Define &&
                       lambda.parent->address.isGlobal();
  if (lambda.scope->hidden || (defined && foldsGlobals_ && holder_ != machine_.globalFrame())) return kNone;

  const std::string serial = value.is(Tag::Rebuilt) ? "#" + std::to_string(heap_.cdr(value).asFixnum()) : "";
  std::string id =
      phrase("λ{}@{}{}", std::to_string(lambda.scope->id), machine_.frameName(frameOf(closure)), serial);
  const int index = addObject(Object::Kind::Closure, value, std::move(id));
  Object& object = picture_.objects[index];
  object.source = lambda.span;
  if (program_.semantics.scope == Scoping::Lexical) object.environment = cardsOf(frameOf(closure)).last;
  if (const auto [owner, isNew] = codeOwners_.emplace(lambda.scope->id, index); !isNew) {
    object.sameCodeAs = owner->second;
    return index;
  }

  // No frame stands to the right of an outermost definition, so its code may take the rest of the line.
  const bool outermost = defined || (lambda.parent != nullptr && lambda.parent->kind == NodeKind::Letrec &&
                                     !isInProcedure(*lambda.parent));
  const int roomy = std::clamp((options_.width - kRoomLeftOfCode) * 10 / 73, kBodyColumns, kWidestBody);
  const int columns = outermost && machine_.runtime().registers.locations == 0 ? roomy : kBodyColumns;
  const bool opened = options_.showAll || options_.timesOpened(object.id) > 0;
  const int lines = opened ? kLinesOfOpenedCode : defined || columns > kBodyColumns ? 1 : 2;
  object.code = wrap(bodyOf(program_, lambda, columns * lines), columns, lines);
  if (!opened && object.code.back().ends_with("…")) object.opens = object.id;
  object.code.insert(object.code.begin(), blocks_.labelled(headingOf(program_, lambda), *lambda.scope));
  return index;
}

int Sketch::addDelayed(Value value, const std::string& id, int depth) {
  if (value.is(Tag::Continuation)) {
    const int index = addObject(Object::Kind::Continuation, value, id);
    Object& object = picture_.objects[index];
    object.code = {"continuation"};
    PendingWork work(machine_, value);
    for (size_t searched = 0; searched < kContextsSearched && object.code.size() <= kContextsShown;
         ++searched) {
      const std::optional<Pending> pending = work.next();
      if (!pending) break;
      if (pending->kind != Pending::Kind::Child || pending->node->hidden) continue;
      const Node& hole = *pending->node->children[pending->hole];
      if (passesValueOn(program_, *pending->node, hole)) continue;
      if (!object.source) object.environment = cardsOf(pending->frame).last;
      if (!object.source) object.source = pending->node->span;
      object.code.push_back(
          shortened(withValues(machine_, *pending->node, pending->values, &hole), kBodyColumns));
    }
    if (object.code.size() == 1) object.code.emplace_back("□");
    object.title = "k";
    return index;
  }

  const bool isThunk = value.is(Tag::Thunk);
  const Value content = heap_.cdr(value);
  const bool forced = isThunk ? content != kUnassigned : !heap_.car(value).isFalse();
  if (depth > 0 && !mayGoOn(id, depth < 2 * kUsualDepth, depth)) return addMore(value, id, "…");
  const Value code = isThunk ? heap_.car(value) : content;
  const std::string name = id.empty() ? "thunk " + std::to_string(picture_.objects.size()) : id;
  const int index = addObject(isThunk ? Object::Kind::Thunk : Object::Kind::Promise, value, name);
  Object& object = picture_.objects[index];
  if (isThunk) {
    object.code = {forced ? "thunk, forced" : "thunk",
                   codeOf(program_, machine_.operandOf(value), kBodyColumns)};
    object.source = machine_.operandOf(value).span;
  } else if (!forced && content.is(Tag::Closure) && isUsersCode(*machine_.lambdaOf(content).body())) {
    object.code = {"promise", bodyOf(program_, machine_.lambdaOf(content), kBodyColumns)};
    object.source = machine_.lambdaOf(content).span;
  } else {
    object.title = forced ? "forced" : "promise";
  }
  // Once it has its value, it lets go of its environment.
  if (object.source && !forced) object.environment = cardsOf(frameOf(code)).last;
  if (!forced && !isThunk) return index;
  // Each operand in hand is drawn with no row to fill, so its value is given as text.
  if (id.empty()) {
    object.cells.push_back(forced ? plain(Slot::Kind::Text, valueText(machine_, content, kCellColumns))
                                  : plain(Slot::Kind::Unassigned, "?"));
  } else {
    addCell(index, content, id + "!", depth + 1);
  }
  return index;
}

int Sketch::addData(Value value, const std::string& id, int depth) {
  // EOPL's mutable pairs and arrays are made of locations, which their text would hide.
  const bool ofLocations = program_.semantics.family == Family::Eopl && !value.isPair();
  if ((!picture_.pairsAsBoxes && !ofLocations) || (depth == 0 && dataLeft_ <= 0)) return kNone;
  if (!mayGoOn(id, depth < kUsualDepth, depth))
    return addMore(value, id, valueText(machine_, value, kCellColumns + 4));
  if (value.isPair() || value.is(Tag::MutablePair)) return addList(value, id, depth);

  const Object::Kind kind = value.is(Tag::Box)      ? Object::Kind::Box
                            : value.is(Tag::Record) ? Object::Kind::Record
                                                    : Object::Kind::Vector;
  const int index = addObject(kind, value, id);
  std::span<const Value> items =
      kind == Object::Kind::Box ? std::span(heap_.at(value), 1) : heap_.items(value);
  Value fields = kNull;
  picture_.objects[index].title = kind == Object::Kind::Box ? "box" : ofLocations ? "array" : "#";
  if (kind == Object::Kind::Record) {
    picture_.objects[index].title = valueText(machine_, items[kRecordVariant], kNameColumns);
    fields = items[kRecordFieldNames];
    items = items.subspan(kRecordFields);
  }
  const std::string rest = id + "…";
  const size_t allowed =
      std::min(kCellsPerObject * (options_.showAll ? 4 : 1 + 2 * options_.timesOpened(rest)), kMostCells);
  const size_t shown = items.size() <= allowed + 1 ? items.size() : allowed;
  for (size_t item = 0; item < shown; ++item) {
    addCell(index, items[item], phrase("{}.{}", id, std::to_string(item)), depth + 1);
    if (!fields.isPair()) continue;
    picture_.objects[index].cells.back().field = valueText(machine_, heap_.car(fields), kCellColumns);
    fields = heap_.cdr(fields);
  }
  if (shown < items.size()) {
    Object& object = picture_.objects[index];
    object.cells.push_back(plain(Slot::Kind::Text, phrase("… {} more", withCommas(items.size() - shown))));
    if (allowed < kMostCells && !options_.showAll) object.opens = rest;
  }
  return index;
}

// A list's own pairs come before anything that they hold, so that a list is drawn in one line.
int Sketch::addList(Value pair, const std::string& id, int depth) {
  const int first = addObject(Object::Kind::Pair, pair, id);
  int pairsLeft = options_.showAll ? dataLeft_ : kPairsPerList;
  for (int last = first, count = 1;; ++count) {
    const std::string lastId = picture_.objects[last].id;
    addCell(last, heap_.car(pair), lastId + ".a", depth + 1);
    const Value next = heap_.cdr(pair);
    if (!next.is(pair.tag()) || objects_.count(next.bits) != 0) {
      addCell(last, next, lastId + ".d", depth + 1);
      return first;
    }
    const std::string nextId = phrase("{}+{}", id, std::to_string(count));
    if (options_.timesOpened(nextId) > 0) pairsLeft = kObjectsPerOpening;
    const bool goesOn = mayGoOn(nextId, --pairsLeft > 0 || endsSoon(heap_, next), depth);
    const int following =
        goesOn ? addObject(Object::Kind::Pair, next, nextId) : addMore(next, nextId, restOfList(heap_, next));
    picture_.objects[last].cells.push_back(pointer(following, true));
    if (!goesOn) return first;
    last = following;
    pair = next;
  }
}

int Sketch::addMore(Value value, std::string id, std::string title) {
  const int index = addObject(Object::Kind::More, value, std::move(id));
  Object& summary = picture_.objects[index];
  summary.title = std::move(title);
  if (options_.timesOpened(summary.id) == 0) summary.opens = summary.id;
  return index;
}

void Sketch::addCell(int object, Value content, std::string id, int depth) {
  std::vector<Slot>& cells = picture_.objects[object].cells;
  gaps_.push_back({object, cells.size(), content, std::move(id), depth});
  cells.emplace_back();
}

// Whether there is room for one more object. Where the reader has opened a summary, the count starts afresh.
bool Sketch::mayGoOn(const std::string& id, bool within, int& depth) {
  if (options_.timesOpened(id) > 0) {
    objectsLeft_ += kObjectsPerOpening;
    depth = 0;
  } else if (objectsLeft_ <= 0 || (!within && !options_.showAll)) {
    return false;
  }
  --objectsLeft_;
  return --dataLeft_ >= 0;
}

// They keep the order of their text, whichever is met first; one that is about to be defined leads.
void Sketch::placeLooseObjects() {
  std::vector<uint64_t> order;
  const Node* made = machine_.event().kind == StepKind::MakeClosure ? machine_.event().node : nullptr;
  const bool defining = made != nullptr && made->parent != nullptr && made->parent->kind == NodeKind::Define;
  for (const int index : homeless_) {
    const Span span = picture_.objects[index].source.value_or(Span{});
    order.push_back((defining && span == made->span ? 0 : uint64_t{span.begin} + 1) << 32 |
                    static_cast<uint32_t>(index));
  }
  std::sort(order.begin(), order.end());
  for (const uint64_t key : order) {
    const auto index = static_cast<int>(key & 0xffffffff);
    const int environment = picture_.objects[index].environment;
    const int card = environment == kNone ? cardsOf(machine_.environment()).last : environment;
    picture_.cards[std::max(card, 0)].loose.push_back(index);
  }
}

}  // namespace ribcage::diagram
