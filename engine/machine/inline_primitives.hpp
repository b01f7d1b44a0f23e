#pragma once

#include <cmath>
#include <cstring>

#include "runtime/primitive.hpp"

// The common cases of the commonest primitives, for sprint.cpp. Each function says whether it has given a
// result; if not, it has changed nothing. None calls out of line, so the machine's registers can stay in the
// processor's.
#define RIBCAGE_INLINE [[gnu::always_inline]] inline
// A loop that runs a few times at most: unrolling it, or making it a call of memcpy, would only cost.
#ifdef __clang__
#define RIBCAGE_SHORT_LOOP _Pragma("clang loop unroll(disable) vectorize(disable)")
#else
#define RIBCAGE_SHORT_LOOP
#endif

namespace ribcage::inlined {

// The heap, while it has budget left.
struct Arena {
  char* base;
  char* free;
  char* end;

  RIBCAGE_INLINE Value* at(Value object) const { return reinterpret_cast<Value*>(base + object.payload()); }
  RIBCAGE_INLINE bool hasRoom(uint32_t bytes) const { return free + bytes <= end; }
  RIBCAGE_INLINE uint32_t offsetOf(const void* object) const {
    return static_cast<uint32_t>(static_cast<const char*>(object) - base);
  }

  RIBCAGE_INLINE bool makeTwo(Tag tag, Value first, Value second, Value& result) {
    if (!hasRoom(2 * sizeof(Value))) return false;
    reinterpret_cast<Value*>(free)[0] = first;
    reinterpret_cast<Value*>(free)[1] = second;
    result = Value::tagged(tag, offsetOf(free));
    free += 2 * sizeof(Value);
    return true;
  }

  RIBCAGE_INLINE bool makeFlonum(double number, Value& result) {
    Value raw;
    std::memcpy(&raw.bits, &number, sizeof number);
    return makeTwo(Tag::Flonum, Value::tagged(Tag::RawHeader, 2), raw, result);
  }

  // An exact zero has rules of its own beside a float, and a large integer compares exactly.
  RIBCAGE_INLINE bool asDouble(Value value, double& number) const {
    if (value.is(Tag::Flonum)) {
      std::memcpy(&number, &at(value)[1].bits, sizeof number);
      return true;
    }
    const auto small = static_cast<int32_t>(value.bits);
    number = small >> 1;
    return value.isFixnum() && small != 0 && small == static_cast<int64_t>(value.bits);
  }
};

RIBCAGE_INLINE bool bothFixnums(Value a, Value b) {
  return (static_cast<uint32_t>(a.bits | b.bits) & 1) == 0;
}

// The tag of a fixnum is a low zero, so sums, differences and remainders need no untagging.
template <Inline operation>
RIBCAGE_INLINE bool onFixnums(int64_t x, int64_t y, Value& result) {
  int64_t answer = 0;
  if constexpr (operation == Inline::Add) {
    if (__builtin_add_overflow(x, y, &answer)) return false;
  } else if constexpr (operation == Inline::Subtract) {
    if (__builtin_sub_overflow(x, y, &answer)) return false;
  } else if constexpr (operation == Inline::Multiply) {
    // WebAssembly has no overflow flag. An estimate in floating point is cheaper than a 128-bit product.
    if (std::abs(static_cast<double>(x >> 1) * static_cast<double>(y)) > 9e18) return false;
    answer = (x >> 1) * y;
  } else {
    if (y <= 0) return false;
    if constexpr (operation == Inline::Remainder || operation == Inline::Modulo) {
      answer = x % y;
      if (operation == Inline::Modulo && answer < 0) answer += y;
    } else {
      answer = x / y;
      if (operation == Inline::Divide && answer * y != x) return false;
      answer *= 2;
    }
  }
  result.bits = static_cast<uint64_t>(answer);
  return true;
}

RIBCAGE_INLINE Value* vectorItem(const Arena& arena, Value vector, Value index) {
  if (!vector.is(Tag::Vector) || !index.isFixnum() || index.bits >> 1 >= arena.at(vector)->payload() - 1)
    return nullptr;
  return arena.at(vector) + 1 + (index.bits >> 1);
}

template <Inline operation>
RIBCAGE_INLINE bool compute(Arena& arena, Value a, Value b, Value& result) {
  if constexpr (operation == Inline::Cons) {
    return !a.is(Tag::Unassigned) && !b.is(Tag::Unassigned) && arena.makeTwo(Tag::Pair, a, b, result);
  } else if constexpr (operation == Inline::ConsOntoList) {
    return !a.is(Tag::Unassigned) && (b.isPair() || b.isNull()) && arena.makeTwo(Tag::Pair, a, b, result);
  } else if constexpr (operation == Inline::VectorRef) {
    const Value* item = vectorItem(arena, a, b);
    if (item != nullptr) result = *item;
    return item != nullptr;
  } else {
    if (bothFixnums(a, b)) [[likely]] {
      return onFixnums<operation>(static_cast<int64_t>(a.bits), static_cast<int64_t>(b.bits), result);
    }
    if constexpr (operation > Inline::Divide) return false;
    double x = 0;
    double y = 0;
    if (!arena.asDouble(a, x) || !arena.asDouble(b, y)) return false;
    if constexpr (operation == Inline::Add) return arena.makeFlonum(x + y, result);
    if constexpr (operation == Inline::Subtract) return arena.makeFlonum(x - y, result);
    return arena.makeFlonum(operation == Inline::Multiply ? x * y : x / y, result);
  }
}

template <Inline operation, typename Number>
RIBCAGE_INLINE bool inOrder(Number x, Number y) {
  if constexpr (operation == Inline::Less) return x < y;
  if constexpr (operation == Inline::Greater) return x > y;
  if constexpr (operation == Inline::AtMost) return x <= y;
  if constexpr (operation == Inline::AtLeast) return x >= y;
  return x == y;
}

template <Inline operation>
RIBCAGE_INLINE bool decide(const Arena& arena, Value a, Value b, bool& truth) {
  if constexpr (operation == Inline::Eq || operation == Inline::Equal) {
    truth = a == b;
    if (a.is(Tag::Unassigned) || b.is(Tag::Unassigned)) return false;
    return truth || !a.isPointer() || a.tag() != b.tag() || (operation == Inline::Eq && a.isPair());
  } else {
    if (bothFixnums(a, b)) [[likely]] {
      truth = inOrder<operation>(static_cast<int64_t>(a.bits), static_cast<int64_t>(b.bits));
      return true;
    }
    double x = 0;
    double y = 0;
    if ((a.bits != 0 && !arena.asDouble(a, x)) || (b.bits != 0 && !arena.asDouble(b, y))) return false;
    truth = inOrder<operation>(x, y);
    return true;
  }
}

// Follows cars (0) and cdrs (1), first to last.
template <int... fields>
RIBCAGE_INLINE bool follow(const Arena& arena, Value value, Value& result) {
  result = value;
  return ((result.isPair() && (result = arena.at(result)[fields], true)) && ...);
}

template <Inline operation>
RIBCAGE_INLINE bool compute(Arena& arena, Value a, Value& result) {
  if constexpr (operation == Inline::Increment)
    return compute<Inline::Add>(arena, a, Value::fixnum(1), result);
  if constexpr (operation == Inline::Decrement)
    return compute<Inline::Subtract>(arena, a, Value::fixnum(1), result);
  if constexpr (operation == Inline::Car) return follow<0>(arena, a, result);
  if constexpr (operation == Inline::Cdr) return follow<1>(arena, a, result);
  if constexpr (operation == Inline::Caar) return follow<0, 0>(arena, a, result);
  if constexpr (operation == Inline::Cadr) return follow<1, 0>(arena, a, result);
  if constexpr (operation == Inline::Cdar) return follow<0, 1>(arena, a, result);
  if constexpr (operation == Inline::Cddr) return follow<1, 1>(arena, a, result);
  return follow<1, 1, 0>(arena, a, result);
}

template <Inline operation>
RIBCAGE_INLINE bool decide(Value a, bool& truth) {
  if constexpr (operation == Inline::IsZero) {
    truth = a.bits == 0;
    return a.isFixnum();
  }
  if constexpr (operation == Inline::IsEmptyList) {
    truth = a.isNull();
    return truth || a.isPair();
  }
  if constexpr (operation == Inline::IsNull) truth = a.isNull();
  if constexpr (operation == Inline::IsPair) truth = a.isPair();
  if constexpr (operation == Inline::IsSymbol) truth = a.is(Tag::Symbol);
  if constexpr (operation == Inline::IsNumber) truth = a.isNumber();
  if constexpr (operation == Inline::Not) truth = a.isFalse();
  return !a.is(Tag::Unassigned);
}

}  // namespace ribcage::inlined
