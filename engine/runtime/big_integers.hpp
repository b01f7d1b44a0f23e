#pragma once

#include <string>

#include "runtime/runtime.hpp"

// Exact integers of any size, for numbers.cpp. Boost does the arithmetic, and only big_integers.cpp includes
// it.
namespace ribcage::big {

enum class Operation : uint8_t { Add, Subtract, Multiply, Quotient, Remainder, Gcd };

Value fromInteger(Runtime& runtime, int64_t n);
Value apply(Runtime& runtime, Operation operation, Value a, Value b);
int compare(const Runtime& runtime, Value a, Value b);
bool isNegative(const Runtime& runtime, Value bignum);
Value parseDigits(Runtime& runtime, std::string_view digits, int radix);
std::string toDigits(const Runtime& runtime, Value a, int radix);
// The double nearest to the quotient over 2^`exponent`. It allocates nothing in the heap, so no limit can
// stop it.
double divideToDouble(const Runtime& runtime, Value numerator, Value denominator, int exponent = 0);
void checkSize(const Runtime& runtime, uint64_t bits);

}  // namespace ribcage::big
