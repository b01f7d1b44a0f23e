#pragma once

#include <cstdint>

namespace ribcage {

// The low byte of every value that is not a small integer. All tags are odd.
enum class Tag : uint8_t {
  False = 0x01,
  True = 0x03,
  Null = 0x05,
  Void = 0x07,
  Unassigned = 0x09,  // in a slot that has no value yet
  Character = 0x0b,   // payload: the code point
  Symbol = 0x0d,      // payload: its index in the symbol table
  Primitive = 0x0f,   // payload: see primitive.hpp
  Recipe = 0x11,      // letrec=rebuild keeps code in the slot. aux: the lambda's scope
  Keyword = 0x21,     // '#:key. payload: as for a Symbol, whose name starts with `#:`
  Label = 0x23,       // the same, before an argument of a call
  Default = 0x25,     // in the place of an optional argument that a call left out

  // First words of heap objects. An object that starts with none of these is two values long.
  FrameHeader = 0x71,  // aux: words in all. payload: the frame's number
  Header = 0x73,       // payload: words in all; the rest are values
  RawHeader = 0x75,    // payload: words in all; the rest are bytes. aux: the object's own
  Moved = 0x77,        // payload: where the collector put the object

  // From here on the payload is the byte offset of a heap object.
  Pair = 0x81,          // car, cdr
  MutablePair = 0x83,   // mcons: car, cdr. In EOPL: the Cells of left and right
  Flonum = 0x85,        // raw
  Bignum = 0x87,        // raw
  Ratio = 0x89,         // numerator, denominator
  String = 0x8b,        // raw: code points
  Vector = 0x8d,        // header, items. In EOPL, an array: the items are Cells
  Record = 0x8f,        // header, type symbol, variant symbol, list of field names, fields
  Box = 0x91,           // content, unused
  Promise = 0x93,       // whether it is forced, then its value or a procedure that computes it
  Reference = 0x95,     // a location as a value (newref): its number, content
  Cell = 0x97,          // a location in a slot, read through by lookups: its number, content
  Thunk = 0x99,         // a delayed operand: a Return to its code, then its value or Unassigned
  Rebuilt = 0x9b,       // a closure made from a Recipe by a lookup: the Closure, a serial number
  Continuation = 0x9d,  // header, then see continuation.hpp
  Frame = 0x9f,         // see frame.hpp
  // Code and a frame fit in one word, so making a closure or a call allocates nothing more.
  Closure = 0xa1,  // aux: the lambda's scope. payload: its frame
  Return = 0xa3,   // aux: the instruction to resume at. payload: the frame to resume in
  Term = 0xa5,     // of the substitution model, whose Closures have a Term for a frame: see rewrite/term.hpp
};

// One word: a 63-bit integer shifted left, or payload (32 bits), aux (24 bits) and tag (8 bits).
struct Value {
  uint64_t bits = static_cast<uint64_t>(Tag::Void);

  static constexpr int64_t kMaxFixnum = (int64_t{1} << 62) - 1;
  static constexpr int64_t kMinFixnum = -kMaxFixnum - 1;
  static constexpr uint32_t kMaxAux = 0xffffff;

  static constexpr Value tagged(Tag tag, uint32_t payload = 0, uint32_t aux = 0) {
    return {uint64_t{payload} << 32 | uint32_t{aux << 8 | static_cast<uint8_t>(tag)}};
  }
  static constexpr Value fixnum(int64_t n) { return {static_cast<uint64_t>(n) << 1}; }
  static constexpr Value boolean(bool truth) { return tagged(truth ? Tag::True : Tag::False); }
  static constexpr Value character(char32_t code) { return tagged(Tag::Character, code); }

  constexpr bool isFixnum() const { return (bits & 1) == 0; }
  constexpr int64_t asFixnum() const { return static_cast<int64_t>(bits) >> 1; }
  // For a fixnum this is an even number, which is no Tag.
  constexpr Tag tag() const { return static_cast<Tag>(bits & 0xff); }
  constexpr bool is(Tag wanted) const { return tag() == wanted; }
  constexpr uint32_t aux() const { return static_cast<uint32_t>(bits) >> 8; }
  constexpr uint32_t payload() const { return static_cast<uint32_t>(bits >> 32); }
  constexpr Value retagged(Tag other, uint32_t aux = 0) const { return tagged(other, payload(), aux); }

  constexpr bool isPointer() const { return (bits & 0x81) == 0x81; }
  constexpr bool isPair() const { return is(Tag::Pair); }
  constexpr bool isNull() const { return is(Tag::Null); }
  constexpr bool isFalse() const { return is(Tag::False); }
  constexpr bool isBoolean() const { return is(Tag::False) || is(Tag::True); }
  constexpr bool isExactInteger() const { return isFixnum() || is(Tag::Bignum); }
  constexpr bool isNumber() const { return isExactInteger() || is(Tag::Flonum) || is(Tag::Ratio); }
  constexpr bool isProcedure() const {
    return is(Tag::Closure) || is(Tag::Primitive) || is(Tag::Rebuilt) || is(Tag::Continuation);
  }

  constexpr bool operator==(const Value&) const = default;
};

inline constexpr Value kFalse = Value::tagged(Tag::False);
inline constexpr Value kTrue = Value::tagged(Tag::True);
inline constexpr Value kNull = Value::tagged(Tag::Null);
inline constexpr Value kVoid = Value::tagged(Tag::Void);
inline constexpr Value kUnassigned = Value::tagged(Tag::Unassigned);

}  // namespace ribcage
