#include "runtime/primitives/course/bitwise.hpp"

#include <algorithm>

#include "runtime/numbers.hpp"
#include "runtime/primitives/course/tables.hpp"

namespace ribcage::course {
namespace {

// Large operands are split in halves, so the recursion is shallow.
Value combineBits(Runtime& runtime, std::string_view name, Value a, Value b) {
  if (a.isFixnum() && b.isFixnum()) {
    if (name == "bitwise-and") return {a.bits & b.bits};
    return {name == "bitwise-xor" ? a.bits ^ b.bits : a.bits | b.bits};
  }
  const int64_t half = std::max(numbers::bitLength(runtime, a), numbers::bitLength(runtime, b)) / 2;
  const auto split = [&](Value whole) {
    const bool isNegative = numbers::sign(runtime, whole) < 0;
    Value high = numbers::shift(runtime, isNegative ? numbers::add(runtime, whole, kOne) : whole, -half);
    if (isNegative) high = numbers::subtract(runtime, high, kOne);
    return std::pair(high, numbers::subtract(runtime, whole, numbers::shift(runtime, high, half)));
  };
  const auto [highA, lowA] = split(a);
  const auto [highB, lowB] = split(b);
  const Value high = numbers::shift(runtime, combineBits(runtime, name, highA, highB), half);
  return numbers::add(runtime, high, combineBits(runtime, name, lowA, lowB));
}

}  // namespace

Value bitwise(Runtime& runtime, const Arguments& args) {
  Value bits = Value::fixnum(args.name == "bitwise-and" ? -1 : 0);
  for (size_t i = 0; i < args.size(); ++i) {
    if (!args[i].isExactInteger()) args.reject(i, "an exact integer");
    bits = combineBits(runtime, args.name, bits, args[i]);
  }
  return bits;
}

Value integerLength(Runtime& runtime, const Arguments& args) {
  if (!args[0].isExactInteger()) args.reject(0, "an exact integer");
  const bool isNegative = numbers::sign(runtime, args[0]) < 0;
  return Value::fixnum(
      numbers::bitLength(runtime, isNegative ? numbers::add(runtime, args[0], kOne) : args[0]));
}

}  // namespace ribcage::course
