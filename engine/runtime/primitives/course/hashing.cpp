#include "runtime/primitives/course/hashing.hpp"

#include "runtime/hash_table.hpp"

namespace ribcage::course {
namespace {

constexpr size_t kRankedParts = 64;
constexpr size_t kRankedCharacters = 64;
// Enough for a game board. Keys that differ only further in are told apart by `equal?` alone.
constexpr size_t kHashedParts = 1024;
constexpr size_t kHashedPartsOfEntry = 16;

uint64_t rankOfAtom(const Runtime& runtime, Value value) {
  uint64_t rank = 0;
  if (value.isFixnum()) return static_cast<uint64_t>(value.asFixnum());
  if (value.is(Tag::Flonum) || value.is(Tag::Bignum)) return runtime.heap.at(value)[1].bits >> 20;
  if (value.is(Tag::String)) {
    for (const char32_t code : runtime.heap.string(value).substr(0, kRankedCharacters))
      rank = rank * 31 + code;
  } else if (value.is(Tag::Symbol)) {
    for (const char byte : std::string_view(runtime.nameOf(value)).substr(0, kRankedCharacters)) {
      rank = rank * 31 + static_cast<uint8_t>(byte);
    }
  } else if (!value.isPointer()) {
    rank = value.payload();
  }
  return rank;
}

uint64_t mixedHash(uint64_t hash, uint64_t word) {
  hash = (hash ^ word) * 0x9e3779b97f4a7c15 + 1;
  return hash ^ hash >> 29;
}

class KeyHasher {
 public:
  KeyHasher(Runtime& runtime, bool byContent, bool isKept)
      : runtime_(runtime), heap_(runtime.heap), byContent_(byContent), isKept_(isKept) {}

  // Breadth first through at most `most` parts, so that equal cycles agree however they are tied.
  uint64_t ofParts(Value key, size_t most) {
    uint64_t parts[kHashedParts];  // not Values, which would all be initialised
    parts[0] = key.bits;
    size_t count = 1;
    uint64_t hash = 0;
    for (size_t i = 0; i < count; ++i) {
      const Value part{parts[i]};
      if (byContent_ && isTableOrSet(heap_, part)) {
        const size_t entries = entryCount(heap_, part);
        hash = mixedHash(hash, entries);
        if (most <= kHashedPartsOfEntry || entries > most - count) continue;
        most -= entries;
        hash = mixedHash(hash, ofEntries(part));
      } else if (const auto inner = partsOf(part)) {
        for (size_t j = 0; j < inner->size() && count < most; ++j) parts[count++] = (*inner)[j].bits;
        hash = mixedHash(hash, inner->size());
      } else {
        hash = mixedHash(hash, ofAtom(part));
      }
    }
    heap_.charge(count);
    return hash;
  }

 private:
  std::optional<std::span<const Value>> partsOf(Value value) const {
    if (value.is(Tag::Ratio)) return std::span(heap_.at(value), 2);
    return byContent_ ? comparedPartsOf(heap_, value) : std::nullopt;
  }

  // A sum, because their order does not count.
  uint64_t ofEntries(Value table) {
    uint64_t sum = 0;
    for (const Value entry : entriesOf(heap_, table)) sum += ofParts(entry, kHashedPartsOfEntry);
    return sum;
  }

  template <typename Text>
  uint64_t ofText(const Text& text) {
    uint64_t hash = text.size();
    for (const auto unit : text)
      hash = mixedHash(hash, static_cast<std::make_unsigned_t<decltype(unit)>>(unit));
    heap_.charge(text.size() / 2);
    return hash;
  }

  uint64_t ofAtom(Value value) {
    if (value.is(Tag::Symbol)) return ofText(runtime_.nameOf(value));
    if (!value.isPointer()) return value.bits;
    if (value.is(Tag::String) && (byContent_ || (heap_.at(value)->aux() & kLiteralString) != 0))
      return ofText(heap_.string(value));
    if (value.isNumber()) {
      uint64_t hash = 0;
      for (const Value word : heap_.items(value)) hash = mixedHash(hash, word.bits);
      heap_.charge(heap_.items(value).size());
      return hash;
    }
    if (value.is(Tag::Rebuilt)) value = heap_.car(value);
    // The object of a closure is its frame, and its aux tells it from the others made there.
    const uint32_t number = isKept_ ? heap_.identities.assignNumber(value) : heap_.identities.numberOf(value);
    return uint64_t{number} << 32 | value.aux();
  }

  Runtime& runtime_;
  Heap& heap_;
  bool byContent_;
  bool isKept_;
};

}  // namespace

int64_t rankOf(const Runtime& runtime, Value key, bool byContent) {
  if (!byContent && key.isPointer() && !key.isNumber()) return 0;
  const Heap& heap = runtime.heap;
  Value parts[kRankedParts] = {key};
  size_t count = 1;
  uint64_t rank = 0;
  for (size_t i = 0; i < count; ++i) {
    const Value part = parts[i];
    std::span<const Value> inner;
    if (part.isPair()) inner = {heap.at(part), 2};
    if (part.is(Tag::Vector) || isRecord(heap, part, RecordKind::Transparent)) inner = heap.items(part);
    for (size_t j = 0; j < inner.size() && count < kRankedParts; ++j) parts[count++] = inner[j];
    rank = rank * 1'000'003 + rankOfAtom(runtime, part);
  }
  return static_cast<int64_t>(rank & Value::kMaxFixnum);
}

int64_t hashOf(Runtime& runtime, Value key, bool byContent, bool isKept) {
  // A trie needs no scattering, and without it neighbouring integers share their path.
  if (key.isFixnum()) return key.asFixnum() & Value::kMaxFixnum;
  return static_cast<int64_t>(KeyHasher(runtime, byContent, isKept).ofParts(key, kHashedParts) >> 2);
}

}  // namespace ribcage::course
