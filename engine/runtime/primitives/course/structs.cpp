// Making the types of structs, and looking into their instances.
#include <algorithm>

#include "runtime/primitives/course/tables.hpp"
#include "runtime/struct_types.hpp"
#include "syntax/messages.hpp"

namespace ribcage::course {
namespace {

// (%struct-type name parent guard guarded-fields shown prefab?)
Value makeStructType(Runtime& runtime, const Arguments& args) {
  Heap& heap = runtime.heap;
  const Value marker = runtime.symbol("%struct-type");
  const Value parent = args[1];
  if (!parent.isNull() && !parent.is(Tag::Symbol) &&
      !(parent.is(Tag::Record) && heap.items(parent)[kRecordType] == marker)) {
    fail(ErrorKind::Type, phrase("`{}` cannot extend a struct whose predicate has been replaced.",
                                 excerpt(runtime.nameOf(args[0]))));
  }
  const Value items[] = {marker, args[0], kNull, parent, args[2], args[3], args[4]};
  const Value type = heap.makeMany(Tag::Record, std::size(items), kVoid);
  std::copy(std::begin(items), std::end(items), heap.items(type).begin());
  setKind(heap, type, args[5].isFalse() ? RecordKind::Opaque : RecordKind::Transparent);
  return type;
}

// The type of an instance of a struct, else #f.
Value structTypeOf(Runtime& runtime, const Arguments& args) {
  const Value type = args[0].is(Tag::Record) ? runtime.heap.items(args[0])[kRecordType] : kFalse;
  return type.is(Tag::Record) ? type : kFalse;
}

// The library's own records, such as a regular expression, are no structs to the program.
std::optional<ShownFields> visibleFields(const Runtime& runtime, Value value) {
  if (!value.is(Tag::Record)) return std::nullopt;
  const Value type = runtime.heap.items(value)[kRecordType];
  if (type.is(Tag::Symbol) && runtime.nameOf(type).starts_with('%')) return std::nullopt;
  return shownFields(runtime.heap, value);
}

Value isVisibleStruct(Runtime& runtime, const Arguments& args) {
  return Value::boolean(visibleFields(runtime, args[0]).has_value());
}

Value structToVector(Runtime& runtime, const Arguments& args) {
  const Value name = runtime.heap.items(args.expect(0, Tag::Record, "a struct"))[kRecordVariant];
  const Value hidden = args.size() > 1 ? args[1] : runtime.symbol("...");
  std::vector<Value> items{runtime.symbol("struct:" + runtime.nameOf(name))};
  const ShownFields shown = visibleFields(runtime, args[0]).value_or(ShownFields{{}, " ..."});
  if (*shown.before != 0) items.push_back(hidden);
  items.insert(items.end(), shown.fields.begin(), shown.fields.end());
  if (*shown.after != 0) items.push_back(hidden);
  const Value vector = runtime.heap.makeMany(Tag::Vector, items.size(), kVoid);
  std::copy(items.begin(), items.end(), runtime.heap.items(vector).begin());
  return vector;
}

Value structToList(Runtime& runtime, const Arguments& args) {
  const std::optional<ShownFields> shown = visibleFields(runtime, args[0]);
  if (!shown || *shown->before != 0 || *shown->after != 0)
    args.reject(0, "a transparent struct", "A struct is transparent if its definition says `#:transparent`.");
  return runtime.heap.list(std::vector<Value>(shown->fields.begin(), shown->fields.end()));
}

constexpr Primitive kStructTable[] = {
    {"%struct-type", 6, 6, makeStructType}, {"%struct-type-of", 1, 1, structTypeOf},
    {"struct?", 1, 1, isVisibleStruct},     {"struct->vector", 1, 2, structToVector},
    {"struct->list", 1, 1, structToList},
};

}  // namespace

PrimitiveTable structTable() { return kStructTable; }

}  // namespace ribcage::course
