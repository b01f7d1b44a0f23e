#pragma once

#include "runtime/primitive.hpp"

// The first-order procedures of `scheme`. A name that starts with `%` serves the library and the
// expansions, and no program can reach it.
namespace ribcage::course {

PrimitiveTable arithmeticTable();
PrimitiveTable realFunctionTable();
PrimitiveTable listTable();
PrimitiveTable characterTable();
PrimitiveTable stringTable();
PrimitiveTable containerTable();
PrimitiveTable recordTable();
PrimitiveTable structTable();
PrimitiveTable procedureTable();
PrimitiveTable outputTable();
PrimitiveTable controlTable();
PrimitiveTable hashTableTable();
PrimitiveTable portTable();
PrimitiveTable patternTable();

inline constexpr bool kMutates = true;
inline constexpr Value kZero = Value::fixnum(0);
inline constexpr Value kOne = Value::fixnum(1);

template <Tag tag>
Value hasTag(Runtime& /*runtime*/, const Arguments& args) {
  return Value::boolean(args[0].is(tag));
}

inline char32_t characterAt(const Arguments& args, size_t index) {
  return args.expect(index, Tag::Character, "a character").payload();
}

// The length of an argument that must be a proper list.
uint32_t lengthOfList(Runtime& runtime, const Arguments& args, size_t index);

// Whether the relation spelled in a name such as `char<=?` holds of two operands, given the sign of a - b.
bool relationHolds(std::string_view name, int order);

bool isWhitespace(char32_t character);

// Builds a list from the front, in the heap, so that the memory limit covers it.
class ListBuilder {
 public:
  explicit ListBuilder(Heap& heap) : heap_(heap) {}

  void add(Value item) { last_ = link(heap_.cons(item, kNull)); }
  Value finish(Value tail = kNull) {
    link(tail);
    return first_;
  }

 private:
  Value link(Value next) {
    if (last_.isNull()) {
      first_ = next;
    } else {
      heap_.setCdr(last_, next);
    }
    return next;
  }

  Heap& heap_;
  Value first_ = kNull;
  Value last_ = kNull;
};

}  // namespace ribcage::course
