#include "runtime/printer.hpp"

#include <unordered_map>

#include "runtime/records.hpp"

namespace ribcage {
namespace {

// The values printed inside a container; nothing for an atom.
std::optional<std::span<const Value>> printedPartsOf(const Heap& heap, Value value) {
  switch (value.tag()) {
    case Tag::Pair:
    case Tag::MutablePair: return std::span(heap.at(value), 2);
    case Tag::Box: return std::span(heap.at(value), 1);
    case Tag::Vector: return heap.items(value);
    case Tag::Record: return openFields(heap, value);
    default: return std::nullopt;
  }
}

Value throughCell(const Heap& heap, Value value) { return value.is(Tag::Cell) ? heap.cdr(value) : value; }

// A container being walked, and the next of its parts.
struct Open {
  Value container;
  uint32_t next = 0;
};

constexpr int kUnnumbered = -1;
using Labels = std::unordered_map<uint32_t, int>;

// The containers that hold themselves, among as much of the value as `budget` bytes could show.
Labels findCycles(const Heap& heap, Value root, uint64_t budget) {
  Labels labels;
  std::unordered_map<uint32_t, bool> isOpen{{root.payload(), true}};
  std::vector<Open> path{{root}};
  // Each container prints at least one byte, and so does each second part.
  for (uint64_t visits = 0; !path.empty() && visits / 2 <= budget;) {
    Open& open = path.back();
    const std::span<const Value> parts = *printedPartsOf(heap, open.container);
    if (open.next == parts.size()) {
      isOpen[open.container.payload()] = false;
      path.pop_back();
      continue;
    }
    ++visits;
    const Value part = throughCell(heap, parts[open.next++]);
    if (!printedPartsOf(heap, part)) continue;
    const auto [entry, isNew] = isOpen.emplace(part.payload(), true);
    if (isNew) {
      path.push_back({part});
    } else if (entry->second) {
      labels.emplace(part.payload(), kUnnumbered);
    }
  }
  return labels;
}

class Printer {
 public:
  Printer(const Runtime& runtime, size_t maxBytes, PrintStyle style)
      : runtime_(runtime), heap_(runtime.heap), maxBytes_(maxBytes), style_(style) {}

  std::string print(Value value) {
    walk(value);
    // A cycle never ends, so only a value that overflows can have one.
    if (isFull() && printedPartsOf(heap_, value)) {
      labels_ = findCycles(heap_, value, maxBytes_);
      if (!labels_.empty()) walk(value);
    }
    if (isFull()) {
      size_t size = maxBytes_;
      while (size > 0 && (text_[size] & 0xc0) == 0x80) --size;
      text_.resize(size);
      text_ += "…";
    }
    return std::move(text_);
  }

 private:
  bool isFull() const { return text_.size() > maxBytes_; }
  size_t room() const { return isFull() ? 0 : maxBytes_ - text_.size(); }

  void walk(Value root) {
    text_.clear();
    path_.clear();
    begin(root);
    while (!path_.empty() && !isFull()) {
      const Value container = path_.back().container;
      if (container.isPair() || container.is(Tag::MutablePair)) {
        continueList(path_.back());
      } else {
        continueSequence(path_.back());
      }
    }
  }

  void continueList(Open& open) {
    const Value pair = open.container;
    if (open.next++ == 0) return begin(heap_.car(pair));
    const Value tail = throughCell(heap_, heap_.cdr(pair));
    if (open.next > 2 || tail.isNull()) {
      text_ += pair.isPair() ? ')' : '}';
      path_.pop_back();
    } else if (tail.tag() == pair.tag() && labels_.count(tail.payload()) == 0) {
      text_ += ' ';
      open = {tail};
    } else {
      text_ += " . ";
      begin(tail);
    }
  }

  void continueSequence(Open& open) {
    const std::span<const Value> parts = *printedPartsOf(heap_, open.container);
    const bool isStruct = isRecord(heap_, open.container, RecordKind::Transparent);
    if (open.next == parts.size()) {
      if (isStruct || open.container.is(Tag::Vector)) text_ += ')';
      path_.pop_back();
      return;
    }
    if (open.next > 0 || isStruct) text_ += isRecord(heap_, open.container, RecordKind::Values) ? '\n' : ' ';
    begin(parts[open.next++]);
  }

  void begin(Value value) {
    value = throughCell(heap_, value);
    if (!printedPartsOf(heap_, value)) return atom(value);
    if (const auto label = labels_.find(value.payload()); label != labels_.end()) {
      const bool isFirst = label->second == kUnnumbered;
      if (isFirst) label->second = labelsNumbered_++;
      text_ += "#" + std::to_string(label->second) + (isFirst ? "=" : "#");
      if (!isFirst) return;
    }
    switch (value.tag()) {
      case Tag::Pair: text_ += '('; break;
      case Tag::MutablePair: text_ += '{'; break;
      case Tag::Box: text_ += "#&"; break;
      case Tag::Vector: text_ += "#("; break;
      default:
        if (isRecord(heap_, value, RecordKind::HashTable)) text_ += "#hash";
        if (isRecord(heap_, value, RecordKind::Transparent))
          text_ += "#(struct:" + runtime_.nameOf(heap_.items(value)[kRecordVariant]);
    }
    path_.push_back({value});
  }

  void atom(Value value) { text_ += printAtom(runtime_, value, room(), style_); }

  const Runtime& runtime_;
  const Heap& heap_;
  size_t maxBytes_;
  PrintStyle style_;
  std::string text_;
  std::vector<Open> path_;
  Labels labels_;
  int labelsNumbered_ = 0;
};

constexpr size_t kCheckBytes = 1000;

}  // namespace

std::string print(const Runtime& runtime, Value value, size_t maxBytes, PrintStyle style) {
  return Printer(runtime, maxBytes, style).print(value);
}

void reportValue(Runtime& runtime, Span span, Value value) {
  if (value == kVoid) return runtime.transcript.addVoid();
  std::string text = print(runtime, value, runtime.program.limits.printedBytes);
  runtime.heap.charge(text.size());
  const bool isData = value.isPair() || value.isNull() || value.is(Tag::Symbol);
  runtime.transcript.addValue({span, std::move(text), isData, runtime.registers.steps});
}

void reportCheck(Runtime& runtime, Span span, Value actual, const Datum& expected) {
  const Value wanted = runtime.fromDatum(expected);
  runtime.transcript.addCheck({span, runtime.isEqual(actual, wanted), print(runtime, wanted, kCheckBytes),
                               print(runtime, actual, kCheckBytes), runtime.registers.steps});
}

}  // namespace ribcage
