#include "runtime/hash_table.hpp"

#include <algorithm>

namespace ribcage {

std::vector<Value> entriesOf(const Heap& heap, Value table) {
  std::vector<Value> entries;
  std::vector<uint64_t> ties;  // for each entry of one rank, how new it is and then its offset
  const auto addTies = [&] {
    if (isRecord(heap, table, RecordKind::HashTable)) std::sort(ties.begin(), ties.end());
    for (const uint64_t tie : ties) entries.push_back(Value::tagged(Tag::Pair, static_cast<uint32_t>(tie)));
    ties.clear();
  };
  Value rank;
  for (std::vector<Value> waiting{heap.items(table)[kTableRoot]}; !waiting.empty();) {
    const Value node = waiting.back();
    waiting.pop_back();
    if (node.isNull()) continue;
    const std::span<const Value> items = heap.items(node);
    if (node.is(Tag::Vector)) {
      waiting.push_back(items[kBranchChildren + 1]);
      waiting.push_back(items[kBranchChildren]);
      continue;
    }
    if (items[kLeafRank] != rank) addTies();
    rank = items[kLeafRank];
    ties.push_back(~static_cast<uint64_t>(items[kLeafSerial].asFixnum()) << 32 | items[kLeafEntry].payload());
    waiting.push_back(items[kLeafNext]);
  }
  addTies();
  return entries;
}

std::vector<Value> printedEntriesOf(const Runtime& runtime, Value table) {
  const Heap& heap = runtime.heap;
  std::vector<Value> entries = entriesOf(heap, table);
  if (entries.empty() || !isRecord(heap, table, RecordKind::HashTable)) return entries;
  const Value sample = heap.car(entries[0]);
  for (const Value entry : entries) {
    const Value key = heap.car(entry);
    const bool isText = key.is(Tag::Symbol) || key.is(Tag::String);
    if (isText ? !key.is(sample.tag()) : !key.isFixnum() || !sample.isFixnum()) return entries;
  }
  const auto precedes = [&](Value one, Value other) {
    const Value a = heap.car(one);
    const Value b = heap.car(other);
    if (a.isFixnum()) return a.asFixnum() < b.asFixnum();
    return a.is(Tag::Symbol) ? runtime.nameOf(a) < runtime.nameOf(b) : heap.string(a) < heap.string(b);
  };
  // A heap sort is a fraction of the size of std::sort, and every widget carries this.
  std::make_heap(entries.begin(), entries.end(), precedes);
  std::sort_heap(entries.begin(), entries.end(), precedes);
  return entries;
}

std::vector<Value> printedContentsOf(const Runtime& runtime, Value table) {
  const Heap& heap = runtime.heap;
  std::vector<Value> contents;
  for (const Value entry : printedEntriesOf(runtime, table)) {
    contents.push_back(heap.car(entry));
    if (isRecord(heap, table, RecordKind::HashTable)) contents.push_back(heap.cdr(entry));
  }
  return contents;
}

}  // namespace ribcage
