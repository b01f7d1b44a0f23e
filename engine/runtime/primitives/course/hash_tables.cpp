// Making, searching and changing hash tables and sets. runtime/hash_table.hpp has their layout, and the
// library checks the operands.
#include <algorithm>

#include "runtime/hash_table.hpp"
#include "runtime/primitives/course/hashing.hpp"
#include "runtime/primitives/course/tables.hpp"

namespace ribcage::course {
namespace {

Value objectOf(Heap& heap, Tag tag, std::initializer_list<Value> items) {
  const Value object = heap.makeMany(tag, items.size(), kVoid);
  std::copy(items.begin(), items.end(), heap.items(object).begin());
  return object;
}

// One key's path through a table. A change is made in place in a mutable table. In an immutable one it is
// made in a copy of the path, which shares all else with the original.
class TriePath {
 public:
  TriePath(Runtime& runtime, Value table, Value key, bool keepsKey)
      : heap_(runtime.heap), table_(table), key_(key) {
    const bool byContent = runtime.nameOf(at({table, kTableSameness})) == "equal";
    isMutable_ = !at({table, kTableMutability}).isFalse();
    // A mutable hash table is listed in the order of insertion alone.
    const bool isRanked = !isMutable_ || isRecord(heap_, table, RecordKind::Set);
    rank_ = Value::fixnum(isRanked ? rankOf(runtime, key, byContent) : 0);
    hash_ = Value::fixnum(hashOf(runtime, key, byContent, keepsKey));

    Value node = at({table, kTableRoot});
    for (; node.is(Tag::Vector); node = at(childOf(node))) heap_.charge(1);
    if (!node.isNull()) criticalBit_ = firstDifferenceFrom(node);
    if (criticalBit_ < kBits) return;
    for (; !node.isNull(); node = at({node, kLeafNext})) {
      const Value other = heap_.car(at({node, kLeafEntry}));
      heap_.charge(1);
      if (other == key || (byContent ? runtime.isEqual(key, other) : runtime.isEqv(key, other))) break;
    }
    leaf_ = node;
  }

  Value entry() { return leaf_.isNull() ? kFalse : at({leaf_, kLeafEntry}); }

  // These two give the table as changed.
  Value set(Value value) {
    if (isMutable_ && !leaf_.isNull()) {
      heap_.setCdr(entry(), value);
      return table_;
    }
    const Place place = openPath().last;
    Value next = criticalBit_ == kBits ? at(place) : kNull;
    if (!leaf_.isNull()) next = at({leaf_, kLeafNext});
    Value node = objectOf(heap_, Tag::Record,
                          {rank_, hash_, heap_.cons(key_, value), at({table_, kTableInsertions}), next});
    setKind(heap_, node, RecordKind::TableLeaf);
    if (criticalBit_ < kBits) {
      const bool isSecond = bitAt(criticalBit_) == 1;
      node =
          objectOf(heap_, Tag::Vector,
                   {Value::fixnum(criticalBit_), isSecond ? at(place) : node, isSecond ? node : at(place)});
    }
    at(place) = node;
    addTo(kTableInsertions, 1);
    if (leaf_.isNull()) addTo(kTableCount, 1);
    return table_;
  }

  Value remove() {
    if (leaf_.isNull()) return table_;
    // A loop that has yet to reach the entry can tell by this that it is gone.
    if (isMutable_) heap_.setCdr(entry(), entry());
    const auto [last, above] = openPath();
    at(last) = at({leaf_, kLeafNext});
    if (at(last).isNull() && last.object.is(Tag::Vector)) {
      at(above) = at({last.object, last.item == kBranchChildren ? kBranchChildren + 1 : kBranchChildren});
    }
    addTo(kTableCount, -1);
    return table_;
  }

 private:
  static constexpr int64_t kBits = 128;  // of the rank and then the hash, from the highest

  // Not a pointer, since the heap may move when it grows.
  struct Place {
    Value object;
    uint32_t item;
  };
  struct End {
    Place last;   // what holds the key's leaf, or is to hold it
    Place above;  // what holds the object of `last`
  };

  Value& at(Place place) { return heap_.items(place.object)[place.item]; }
  void addTo(uint32_t item, int64_t change) {
    at({table_, item}) = Value::fixnum(at({table_, item}).asFixnum() + change);
  }

  uint32_t bitAt(int64_t bit) const { return (bit < 64 ? rank_ : hash_).bits >> (63 - bit % 64) & 1; }
  Place childOf(Value branch) {
    return {branch, kBranchChildren + bitAt(at({branch, kBranchBit}).asFixnum())};
  }

  int64_t firstDifferenceFrom(Value leaf) {
    if (const uint64_t bits = rank_.bits ^ at({leaf, kLeafRank}).bits) return __builtin_clzll(bits);
    if (const uint64_t bits = hash_.bits ^ at({leaf, kLeafHash}).bits) return 64 + __builtin_clzll(bits);
    return kBits;
  }

  Value writable(Value object) {
    if (isMutable_) return object;
    const uint32_t words = heap_.at(object)->payload();
    const Value copy = Value::tagged(object.tag(), heap_.allocate(words));
    std::copy_n(heap_.at(object), words, heap_.at(copy));
    return copy;
  }

  // Makes each object on the path writable.
  End openPath() {
    table_ = writable(table_);
    End end{{table_, kTableRoot}, {table_, kTableRoot}};
    while (true) {
      const Value node = at(end.last);
      const bool isBranch = node.is(Tag::Vector);
      if (isBranch ? at({node, kBranchBit}).asFixnum() > criticalBit_ : leaf_.isNull() || node == leaf_)
        return end;
      const Value opened = writable(node);
      at(end.last) = opened;
      end = {isBranch ? childOf(opened) : Place{opened, kLeafNext}, end.last};
    }
  }

  Heap& heap_;
  Value table_;
  Value key_;
  Value rank_;
  Value hash_;
  bool isMutable_ = false;
  int64_t criticalBit_ = kBits;  // where the key parts from the nearest leaf
  Value leaf_ = kNull;           // that holds the key
};

Value emptyTable(Runtime& runtime, Value type, Value sameness, Value mutability) {
  const bool isSet = runtime.nameOf(type) == "%set";
  std::string name = isSet ? "set" : "hash";
  if (isSet && !mutability.isFalse()) name = runtime.nameOf(mutability) + "-set";
  if (runtime.nameOf(sameness) != "equal") name += runtime.nameOf(sameness);
  const Value table =
      objectOf(runtime.heap, Tag::Record,
               {type, runtime.symbol(name), kNull, sameness, mutability, kZero, kNull, kZero});
  setKind(runtime.heap, table, isSet ? RecordKind::Set : RecordKind::HashTable);
  return table;
}

// (%empty-table type sameness mutability), where the type is %hash or %set.
Value makeEmptyTable(Runtime& runtime, const Arguments& args) {
  return emptyTable(runtime, args[0], args[1], args[2]);
}

// (%table-entry table key) gives a pair of the key and its value, or #f.
Value tableEntry(Runtime& runtime, const Arguments& args) {
  return TriePath(runtime, args[0], args[1], false).entry();
}

Value tableSet(Runtime& runtime, const Arguments& args) {
  return TriePath(runtime, args[0], args[1], true).set(args[2]);
}

Value tableRemove(Runtime& runtime, const Arguments& args) {
  return TriePath(runtime, args[0], args[1], false).remove();
}

Value tableEntries(Runtime& runtime, const Arguments& args) {
  constexpr uint64_t kWorkOfOrdering = 8;
  runtime.heap.charge(entryCount(runtime.heap, args[0]) * kWorkOfOrdering);
  return runtime.heap.list(entriesOf(runtime.heap, args[0]));
}

// Of a set that is not empty.
Value firstMember(Runtime& runtime, const Arguments& args) {
  const Heap& heap = runtime.heap;
  Value node = heap.items(args[0])[kTableRoot];
  while (node.is(Tag::Vector)) node = heap.items(node)[kBranchChildren];
  return heap.car(heap.items(node)[kLeafEntry]);
}

// (%table-literal opening vector-of-entries), for `#hash(…)`, `#hasheq(…)` and `#hasheqv(…)`.
Value tableLiteral(Runtime& runtime, const Arguments& args) {
  const std::string& opening = runtime.nameOf(args[0]);
  const char* sameness = opening == "#hash(" ? "equal" : opening == "#hasheq(" ? "eq" : "eqv";
  Heap& heap = runtime.heap;
  Value table = emptyTable(runtime, runtime.symbol("%hash"), runtime.symbol(sameness), kFalse);
  for (size_t i = 0; i < heap.items(args[1]).size(); ++i) {
    const Value entry = heap.items(args[1])[i];
    if (!entry.isPair()) {
      fail(ErrorKind::Syntax, phrase("An entry of `{}…)` must be a pair, as in `(key . value)`.", opening));
    }
    table = TriePath(runtime, table, heap.car(entry), true).set(heap.cdr(entry));
  }
  return table;
}

// (%hash value by-content?)
Value hashCode(Runtime& runtime, const Arguments& args) {
  return Value::fixnum(hashOf(runtime, args[0], !args[1].isFalse(), true));
}

constexpr Primitive kHashTableTable[] = {
    {"%empty-table", 3, 3, makeEmptyTable}, {"%table-entry", 2, 2, tableEntry},
    {"%table-set", 3, 3, tableSet},         {"%table-set!", 3, 3, tableSet, Inline::None, kMutates},
    {"%table-remove", 2, 2, tableRemove},   {"%table-remove!", 2, 2, tableRemove, Inline::None, kMutates},
    {"%table-entries", 1, 1, tableEntries}, {"%first-member", 1, 1, firstMember},
    {"%table-literal", 2, 2, tableLiteral}, {"%hash", 2, 2, hashCode},
};

}  // namespace

PrimitiveTable hashTableTable() { return kHashTableTable; }

}  // namespace ribcage::course
