#include <algorithm>

#include "runtime/records.hpp"
#include "runtime/runtime.hpp"

namespace ribcage {
namespace {

bool sameWords(const Heap& heap, Value a, Value b) {
  return std::equal(heap.at(a), heap.at(a) + heap.at(a)->payload(), heap.at(b));
}

// Union-find over heap offsets: objects in one class are being compared already, so can be taken as equal.
class AssumedEqual {
 public:
  explicit AssumedEqual(uint32_t heapWords) : parent_(heapWords, kNone) {}

  // Says whether they were in different classes.
  bool unite(Value a, Value b) {
    const uint32_t first = root(a);
    const uint32_t second = root(b);
    if (first != second) parent_[first] = second;
    return first != second;
  }

 private:
  static constexpr uint32_t kNone = UINT32_MAX;

  uint32_t root(Value object) {
    uint32_t at = object.payload() / sizeof(Value);
    while (parent_[at] != kNone) {
      const uint32_t next = parent_[at];
      if (parent_[next] != kNone) parent_[at] = parent_[next];
      at = next;
    }
    return at;
  }

  std::vector<uint32_t> parent_;
};

// The values inside a container that `equal?` looks into; nothing for any other value.
std::optional<std::span<const Value>> comparedPartsOf(const Heap& heap, Value value) {
  switch (value.tag()) {
    case Tag::Pair:
    case Tag::MutablePair:
    case Tag::Box: return std::span(heap.at(value), 2);
    case Tag::Vector: return heap.items(value);
    case Tag::Record: {
      const auto fields = openFields(heap, value);
      if (!fields) return std::nullopt;
      return heap.items(value).first(kRecordFields + fields->size());
    }
    default: return std::nullopt;
  }
}

}  // namespace

bool Runtime::isEqv(Value a, Value b) const {
  if (a.is(Tag::Rebuilt)) a = heap.car(a);
  if (b.is(Tag::Rebuilt)) b = heap.car(b);
  if (a == b) return true;
  if (!a.isPointer() || a.tag() != b.tag()) return false;
  switch (a.tag()) {
    case Tag::Flonum:
    case Tag::Bignum: return *heap.at(a) == *heap.at(b) && sameWords(heap, a, b);
    case Tag::Ratio: return isEqv(heap.car(a), heap.car(b)) && isEqv(heap.cdr(a), heap.cdr(b));
    case Tag::String:
      return (heap.at(a)->aux() & heap.at(b)->aux() & kLiteralString) != 0 &&
             heap.string(a) == heap.string(b);
    default: return false;
  }
}

bool Runtime::isEqual(Value a, Value b) {
  // Without sharing, a walk reads no more words than the heap has. Only past that is bookkeeping worth its
  // cost.
  const uint32_t heapWords = heap.usedBytes() / sizeof(Value);
  std::optional<AssumedEqual> assumed;
  uint64_t wordsRead = 0;
  bool equal = true;
  comparisons_.assign(1, {a, b});
  while (equal && !comparisons_.empty()) {
    const auto [left, right] = comparisons_.back();
    comparisons_.pop_back();
    if (left == right) continue;
    if (wordsRead > heapWords && !assumed) assumed.emplace(heapWords);
    if (!left.isPointer() || left.tag() != right.tag()) {
      equal = isEqv(left, right);
    } else if (const auto leftParts = comparedPartsOf(heap, left)) {
      if (assumed && !assumed->unite(left, right)) continue;
      const std::span<const Value> rightParts =
          comparedPartsOf(heap, right).value_or(std::span<const Value>());
      equal = leftParts->size() == rightParts.size();
      for (size_t i = rightParts.size(); equal && i > 0; --i) {
        if ((*leftParts)[i - 1] != rightParts[i - 1])
          comparisons_.emplace_back((*leftParts)[i - 1], rightParts[i - 1]);
      }
      wordsRead += rightParts.size();
    } else if (left.is(Tag::String) || left.is(Tag::Bignum)) {
      if (assumed && !assumed->unite(left, right)) continue;
      equal = left.is(Tag::String) ? heap.string(left) == heap.string(right) : isEqv(left, right);
      wordsRead += heap.at(left)->payload();
    } else {
      equal = isEqv(left, right);
    }
  }
  heap.charge(wordsRead);
  return equal;
}

}  // namespace ribcage
