#pragma once

#include <vector>

#include "runtime/records.hpp"

// How hash tables and sets are laid out. primitives/course/hash_tables.cpp searches and changes them.
//
// Each is a crit-bit trie over two numbers that a key gives: a rank, which sets the order of listing, and
// then a hash code. A trie's shape depends only on its keys, so `equal?` compares two node by node.
namespace ribcage {

// The items of a table's record. `equal?` compares all but the last.
inline constexpr uint32_t kTableSameness = kRecordFields;        // `equal`, `eqv` or `eq`
inline constexpr uint32_t kTableMutability = kRecordFields + 1;  // #f, `mutable` or `weak`
inline constexpr uint32_t kTableCount = kRecordFields + 2;
inline constexpr uint32_t kTableRoot = kRecordFields + 3;  // a branch, a leaf or the empty list
inline constexpr uint32_t kTableInsertions = kRecordFields + 4;

// A branch is a vector of the first bit at which its keys differ, those with 0 there, and those with 1.
inline constexpr uint32_t kBranchBit = 0;
inline constexpr uint32_t kBranchChildren = 1;

// The items of a leaf.
inline constexpr uint32_t kLeafRank = 0;
inline constexpr uint32_t kLeafHash = 1;
inline constexpr uint32_t kLeafEntry = 2;   // a pair of the key and its value, which in a set is #t
inline constexpr uint32_t kLeafSerial = 3;  // how many insertions came before
inline constexpr uint32_t kLeafNext = 4;    // a leaf with the same rank and hash, or the empty list

inline bool isTableOrSet(const Heap& heap, Value value) {
  return isRecord(heap, value, RecordKind::HashTable) || isRecord(heap, value, RecordKind::Set);
}

inline size_t entryCount(const Heap& heap, Value table) {
  return static_cast<size_t>(heap.items(table)[kTableCount].asFixnum());
}

// By rank, and within a rank a hash table's newest first.
std::vector<Value> entriesOf(const Heap& heap, Value table);
// As in Racket, a hash table is printed in order of its keys if all are small integers, symbols or strings.
std::vector<Value> printedEntriesOf(const Runtime& runtime, Value table);
// In that order, the members of a set, or each key of a hash table followed by its value.
std::vector<Value> printedContentsOf(const Runtime& runtime, Value table);

}  // namespace ribcage
