#pragma once

#include "runtime/runtime.hpp"

namespace ribcage {

// How a Record is printed and compared. It is the aux of the record's header.
enum class RecordKind : uint8_t {
  Transparent,  // `#(struct:leaf 1)`
  Opaque,       // `#<point>`, and `equal?` only to itself
  HashTable,    // `#hash((a . 1))`: its first field is the list of entries, and the others index it
  Values,       // several values, one to a line
};

inline bool isRecord(const Heap& heap, Value value, RecordKind kind) {
  return value.is(Tag::Record) && heap.at(value)->aux() == static_cast<uint32_t>(kind);
}

inline void setKind(Heap& heap, Value record, RecordKind kind) {
  *heap.at(record) = heap.at(record)->retagged(Tag::Header, static_cast<uint32_t>(kind));
}

// The fields that printing and `equal?` look at.
inline std::optional<std::span<const Value>> openFields(const Heap& heap, Value record) {
  if (isRecord(heap, record, RecordKind::Opaque)) return std::nullopt;
  const std::span<const Value> fields = heap.items(record).subspan(kRecordFields);
  return isRecord(heap, record, RecordKind::HashTable) ? fields.first(1) : fields;
}

}  // namespace ribcage
