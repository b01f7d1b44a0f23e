#pragma once

#include "runtime/records.hpp"

// The type of a struct is a record, made each time that its definition is evaluated. It is opaque, and so
// equal only to itself, unless the struct is prefab. The types of datatypes and of the library's records are
// symbols.
namespace ribcage {

// The items of such a type. Its variant is the struct's name.
inline constexpr uint32_t kTypeParent = kRecordFields;  // a type, or the empty list
// After the guard and its number of fields. If only some of the struct and its ancestors are transparent,
// #(first end hides-before? hides-after?), and otherwise #f.
inline constexpr uint32_t kTypeShown = kRecordFields + 3;

// The symbol of the built-in type that a record's own is or extends, or else the empty list.
inline Value rootTypeOf(const Heap& heap, Value record) {
  Value type = heap.items(record)[kRecordType];
  while (type.is(Tag::Record)) type = heap.items(type)[kTypeParent];
  return type;
}

// What is printed of a struct, with an ellipsis for the fields that are opaque.
struct ShownFields {
  std::span<const Value> fields;
  const char* before = "";
  const char* after = "";
  bool isPrefab = false;
};

inline std::optional<ShownFields> shownFields(const Heap& heap, Value value) {
  if (!value.is(Tag::Record)) return std::nullopt;
  const std::span<const Value> fields = heap.items(value).subspan(kRecordFields);
  const Value type = heap.items(value)[kRecordType];
  if (isRecord(heap, value, RecordKind::Transparent))
    return ShownFields{fields, "", "", isRecord(heap, type, RecordKind::Transparent)};
  if (!type.is(Tag::Record) || heap.items(type)[kTypeShown].isFalse()) return std::nullopt;
  const std::span<const Value> shown = heap.items(heap.items(type)[kTypeShown]);
  return ShownFields{fields.first(shown[1].asFixnum()).subspan(shown[0].asFixnum()),
                     shown[2].isFalse() ? "" : " ...", shown[3].isFalse() ? "" : " ..."};
}

}  // namespace ribcage
