// The parts of data: lists, vectors, records, tables, boxes, and long strings and numbers.

#include "explain/inspect/parts.hpp"

#include "explain/steps/wording.hpp"
#include "runtime/hash_table.hpp"
#include "runtime/struct_types.hpp"
#include "syntax/messages.hpp"
#include "syntax/utf8.hpp"

namespace ribcage::inspect {
namespace {

constexpr size_t kKeyBytes = 24;
constexpr size_t kLineBytes = 48;
constexpr size_t kMostSortedEntries = 20'000;  // a larger table keeps its own order

// How many different pairs a list has and, if it is circular, which of them the last leads back to.
struct ListShape {
  uint64_t pairs = 0;
  std::optional<uint64_t> cycleStart;
};

// Brent's algorithm.
ListShape shapeOf(const Heap& heap, Value list) {
  uint64_t pairs = 0;
  uint64_t lap = 0;
  Value tortoise;
  Value hare = list;
  for (; hare.is(list.tag()) && hare != tortoise; hare = heap.cdr(hare), ++lap) {
    ++pairs;
    if ((pairs & (pairs - 1)) != 0) continue;
    tortoise = hare;
    lap = 0;
  }
  if (!hare.is(list.tag())) return {pairs, std::nullopt};
  hare = tortoise = list;
  for (uint64_t i = 0; i < lap; ++i) hare = heap.cdr(hare);
  uint64_t start = 0;
  for (; hare != tortoise; ++start) {
    hare = heap.cdr(hare);
    tortoise = heap.cdr(tortoise);
  }
  return {start + lap, start};
}

// Up to an escaped new line, or else to a space late in the line. No escape is split.
size_t lineLength(std::string_view text) {
  size_t afterSpace = 0;
  size_t end = 0;
  while (end < text.size() && end < kLineBytes) {
    if (text.substr(end, 2) == "\\n") return end + 2;
    if (text[end] == ' ') afterSpace = end + 1;
    if (text[end] == '\\' && end + 1 < text.size()) ++end;
    decodeUtf8(text, end);
  }
  return end < text.size() && afterSpace > kLineBytes / 2 ? afterSpace : end;
}

}  // namespace

Part Opener::partFor(Value value, Standing standing, std::string label) const {
  Part part = {.standing = standing, .label = std::move(label)};
  if (value.is(Tag::Cell)) {
    part.note = "at l" + subscript(heap_.car(value).asFixnum());
    value = heap_.cdr(value);
  }
  part.value = value.is(Tag::Thunk) && heap_.cdr(value) != kUnassigned ? heap_.cdr(value) : value;
  return part;
}

Spelling Opener::spellingOf(const Part& part, size_t maxBytes) const {
  const Value value = part.value;
  if (part.kind == Part::Kind::Text) return {part.text};
  if (run_.machine != nullptr && (value.is(Tag::Thunk) || value.is(Tag::Recipe) || value == kUnassigned))
    return {.text = textOf(*run_.machine, value, maxBytes), .hidesParts = value.is(Tag::Thunk)};
  Spelling spelling = spell(runtime_, value, maxBytes, part.standing);
  // The printer gives only the size of a number whose digits would take long to find.
  spelling.isCut = spelling.isCut || (value.isNumber() && spelling.text.find('<') != std::string::npos);
  return spelling;
}

bool Opener::hasParts(const Part& part) const {
  if (part.kind == Part::Kind::Text) return false;
  const Value value = part.value;
  switch (value.tag()) {
    case Tag::Closure: return !program_.scopes[value.aux()].hidden;
    case Tag::Continuation: return run_.machine != nullptr;
    case Tag::Vector: return !heap_.items(value).empty();
    case Tag::Record:
      if (isTableOrSet(heap_, value)) return entryCount(heap_, value) > 0;
      return heap_.items(value).size() > kRecordFields && !isRegexp(runtime_, value) &&
             (!isRecord(heap_, value, RecordKind::Opaque) || heap_.items(value)[kRecordFieldNames].isPair());
    case Tag::Pair:
    case Tag::MutablePair:
    case Tag::Box:
    case Tag::Reference: return true;
    default: return holdsCode(value) || isText(value);
  }
}

Parts Opener::open(const Part& part, uint64_t from, uint64_t count) {
  parts_ = {};
  from_ = from;
  count_ = count;
  const Value value = part.value;
  if (isText(value)) {
    openText(spellingOf(part, program_.limits.memoryBytes).text);
    return std::move(parts_);
  }
  auto [opening, inner] = openingOf(runtime_, value, part.standing);
  parts_.open = std::move(opening);
  if (holdsCode(value)) {
    openCode(value);
  } else if (part.kind == Part::Kind::Entry) {
    parts_ = {.open = "(", .close = ")", .hangs = true};
    add(partFor(heap_.car(value), Standing::InData, "key"));
    add(partFor(heap_.cdr(value), Standing::InData, "value"));
  } else if (value.is(Tag::Reference)) {
    add(partFor(heap_.cdr(value), Standing::Alone, "holds"));
  } else if (value.is(Tag::MutablePair) && program_.semantics.family == Family::Eopl) {
    parts_.close = "}";
    parts_.hangs = true;
    add(partFor(heap_.car(value), inner, "left"));
    add(partFor(heap_.cdr(value), inner, "right"));
  } else if (value.isPair() || value.is(Tag::MutablePair)) {
    openList(value, inner);
  } else if (isTableOrSet(heap_, value)) {
    openTable(value);
  } else if (value.is(Tag::Record)) {
    openRecord(value, inner);
  } else {
    parts_.hangs = true;
    if (value.is(Tag::Vector)) parts_.close = ")";
    openItems(value.is(Tag::Box) ? std::span(heap_.at(value), 1) : heap_.items(value), inner);
  }
  return std::move(parts_);
}

void Opener::addText(std::string text, std::string note) {
  add({.kind = Part::Kind::Text, .text = std::move(text), .note = std::move(note)});
}

void Opener::openList(Value list, Standing standing) {
  parts_.close = list.isPair() ? ")" : "}";
  parts_.hangs = standing == Standing::InData;
  if (!parts_.hangs) parts_.open.pop_back();  // the space after `(list`
  const ListShape shape = shapeOf(heap_, list);
  work_ += shape.pairs;
  Value rest = list;
  for (uint64_t i = 0; i < shape.pairs; ++i, rest = heap_.cdr(rest)) {
    if (wantsNext()) parts_.items.push_back(partFor(heap_.car(rest), standing));
  }
  if (rest.isNull()) return;
  Part tail = partFor(rest, Standing::InData);
  if (shape.cycleStart > 0U) {
    tail = {.kind = Part::Kind::Text,
            .text = "…",
            .note = phrase("leads back to item {} of this list", withCommas(shape.cycleStart.value_or(0)))};
  }
  tail.isTail = true;
  add(std::move(tail));
}

void Opener::openItems(std::span<const Value> items, Standing standing) {
  parts_.count = items.size();
  for (uint64_t i = from_; i < items.size() && i - from_ < count_; ++i)
    parts_.items.push_back(partFor(items[i], standing));
}

// An opaque struct keeps its fields from the program, but not from its author.
void Opener::openRecord(Value record, Standing standing) {
  const bool isOpaque = isRecord(heap_, record, RecordKind::Opaque);
  if (isOpaque) {
    parts_.open = phrase("#<{}>", runtime_.nameOf(heap_.items(record)[kRecordVariant]));
    standing = Standing::Alone;
  } else {
    parts_.close = ")";
  }
  Value names = heap_.items(record)[kRecordFieldNames];
  for (const Value field : heap_.items(record).subspan(kRecordFields)) {
    if (!names.isPair() && isOpaque) break;  // the library's own
    ++work_;
    add(partFor(field, standing, names.isPair() ? print(runtime_, heap_.car(names), 2 * kKeyBytes) : ""));
    if (names.isPair()) names = heap_.cdr(names);
  }
}

void Opener::openTable(Value table) {
  const bool isSet = isRecord(heap_, table, RecordKind::Set);
  parts_.close = isSet ? ">" : ")";
  const bool sorts = entryCount(heap_, table) <= kMostSortedEntries;
  work_ += 10 * entryCount(heap_, table);
  for (const Value entry : sorts ? printedEntriesOf(runtime_, table) : entriesOf(heap_, table)) {
    if (!wantsNext()) continue;
    if (isSet) {
      parts_.items.push_back(partFor(heap_.car(entry), Standing::InData));
      continue;
    }
    const Spelling key = spell(runtime_, heap_.car(entry), kKeyBytes, Standing::InData);
    parts_.items.push_back(key.isCut || key.hidesParts
                               ? Part{.kind = Part::Kind::Entry, .value = entry, .standing = Standing::InData}
                               : partFor(heap_.cdr(entry), Standing::InData, key.text));
  }
}

void Opener::openText(std::string_view text) {
  parts_.hangs = true;
  work_ += text.size();
  while (!text.empty()) {
    const size_t length = lineLength(text);
    if (wantsNext())
      parts_.items.push_back({.kind = Part::Kind::Text, .text = std::string(text.substr(0, length))});
    text.remove_prefix(length);
  }
}

}  // namespace ribcage::inspect
