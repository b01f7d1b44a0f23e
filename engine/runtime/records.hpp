#pragma once

#include "runtime/runtime.hpp"

namespace ribcage {

// How a Record is printed and compared. It is the aux of the record's header.
enum class RecordKind : uint8_t {
  Transparent,  // `#(struct:leaf 1)`
  Opaque,       // `#<point>`, and `equal?` only to itself
  HashTable,    // `#hash((a . 1))`; see hash_table.hpp
  Values,       // several values, one to a line
  Set,          // `#<set: 1 2>`, laid out as a hash table is
  TableLeaf,    // inside either, where no program sees it
};

inline bool isRecord(const Heap& heap, Value value, RecordKind kind) {
  return value.is(Tag::Record) && heap.at(value)->aux() == static_cast<uint32_t>(kind);
}

// Its variant is `#rx` or `#px`, and its first field is its source.
inline bool isRegexp(const Runtime& runtime, Value value) {
  const Value type = value.is(Tag::Record) ? runtime.heap.items(value)[kRecordType] : kFalse;
  return type.is(Tag::Symbol) && runtime.nameOf(type) == "%regexp";
}

inline void setKind(Heap& heap, Value record, RecordKind kind) {
  *heap.at(record) = heap.at(record)->retagged(Tag::Header, static_cast<uint32_t>(kind));
}

// The fields that printing and `equal?` look at, in any record but a hash table or a set.
inline std::optional<std::span<const Value>> openFields(const Heap& heap, Value record) {
  if (isRecord(heap, record, RecordKind::Opaque)) return std::nullopt;
  return heap.items(record).subspan(kRecordFields);
}

// The values inside a container that `equal?` looks into; nothing for any other value.
std::optional<std::span<const Value>> comparedPartsOf(const Heap& heap, Value value);

}  // namespace ribcage
