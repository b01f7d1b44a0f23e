#include "runtime/exception.hpp"

#include <algorithm>

#include "runtime/fault.hpp"
#include "runtime/struct_types.hpp"

namespace ribcage {
namespace {

enum ExceptionItem : uint8_t { kMessageItem = kRecordFields, kMarksItem };
enum MarksItem : uint8_t { kHintItem = kRecordFields, kPlaceItem };

// Below `exn:fail`.
const char* exceptionSubtype(ErrorKind kind) {
  switch (kind) {
    case ErrorKind::Syntax: return " syntax";
    case ErrorKind::Unbound: return " contract variable";
    case ErrorKind::Type: return " contract";
    case ErrorKind::Arity: return " contract arity";
    case ErrorKind::DivisionByZero: return " contract divide-by-zero";
    case ErrorKind::NoClause: return " match";
    default: return "";
  }
}

Value opaqueRecordOf(Heap& heap, std::initializer_list<Value> items) {
  const Value record = heap.makeMany(Tag::Record, items.size(), kVoid);
  std::copy(items.begin(), items.end(), heap.items(record).begin());
  setKind(heap, record, RecordKind::Opaque);
  return record;
}

Value exceptionOf(Runtime& runtime, const Diagnostic& diagnostic, const char* subtype, Value arguments) {
  const Value marks =
      opaqueRecordOf(runtime.heap, {runtime.symbol("%marks"), runtime.symbol("continuation-mark-set"), kNull,
                                    runtime.makeString(diagnostic.hint), kUnassigned, arguments});
  return opaqueRecordOf(runtime.heap,
                        {runtime.symbol(phrase("exn fail{}", subtype)), runtime.symbol(idOf(diagnostic.kind)),
                         kNull, runtime.makeString(diagnostic.message), marks});
}

std::string_view typeNameOf(const Runtime& runtime, Value value) {
  const Value type = value.is(Tag::Record) ? rootTypeOf(runtime.heap, value) : kNull;
  return type.is(Tag::Symbol) ? runtime.nameOf(type) : std::string_view();
}

// #f if the program has made the exception with something else for its marks.
Value marksOfException(const Runtime& runtime, Value exception) {
  const Value marks = runtime.heap.items(exception)[kMarksItem];
  return typeNameOf(runtime, marks) == "%marks" ? marks : kFalse;
}

}  // namespace

Value makeException(Runtime& runtime, const Diagnostic& diagnostic) {
  return exceptionOf(runtime, diagnostic, exceptionSubtype(diagnostic.kind), kNull);
}

void raiseError(Runtime& runtime, std::string_view message, std::span<const Value> arguments,
                bool isForUser) {
  throw Raised{exceptionOf(runtime, {ErrorKind::User, std::string(message)}, isForUser ? " user" : "",
                           runtime.heap.list(arguments))};
}

bool isException(const Runtime& runtime, Value value) {
  const std::string_view type = typeNameOf(runtime, value);
  if (type != "exn" && !type.starts_with("exn ")) return false;
  const std::span<const Value> items = runtime.heap.items(value);
  return items.size() > kMarksItem && items[kMessageItem].is(Tag::String);
}

void noteFirstRaise(Runtime& runtime, Value raised, const Node& at) {
  const Value marks = isException(runtime, raised) ? marksOfException(runtime, raised) : kFalse;
  if (marks.isFalse() || !runtime.heap.items(marks)[kPlaceItem].isFixnum())
    runtime.registers.lastRaise = runtime.registers.steps;
  if (marks.isFalse()) return;
  Value& place = runtime.heap.items(marks)[kPlaceItem];
  if (place == kUnassigned) place = Value::fixnum(at.id);
}

Diagnostic diagnosticOf(const Runtime& runtime, Value raised) {
  if (!isException(runtime, raised)) {
    return {ErrorKind::User, "The program raised " + describe(runtime, raised) + ", and nothing handled it."};
  }
  const std::span<const Value> items = runtime.heap.items(raised);
  Diagnostic diagnostic{ErrorKind::User, runtime.utf8Of(items[kMessageItem])};
  for (auto kind = static_cast<uint8_t>(ErrorKind::Syntax); kind < static_cast<uint8_t>(ErrorKind::User);
       ++kind) {
    if (runtime.nameOf(items[kRecordVariant]) == idOf(ErrorKind{kind})) diagnostic.kind = ErrorKind{kind};
  }
  const Value marks = marksOfException(runtime, raised);
  if (marks.isFalse()) return diagnostic;
  diagnostic.hint = runtime.utf8Of(runtime.heap.items(marks)[kHintItem]);
  const Value place = runtime.heap.items(marks)[kPlaceItem];
  if (place.isFixnum()) diagnostic.span = runtime.program.nodes[static_cast<size_t>(place.asFixnum())].span;
  // A parser points into a string with a list of a file and two offsets.
  Value rest = place;
  for (uint32_t* part : {&diagnostic.span.file, &diagnostic.span.begin, &diagnostic.span.end}) {
    if (!rest.isPair()) break;
    *part = static_cast<uint32_t>(runtime.heap.car(rest).asFixnum());
    rest = runtime.heap.cdr(rest);
  }
  return diagnostic;
}

}  // namespace ribcage
