#pragma once

#include "runtime/primitive.hpp"

// Exact integers as bits, in two's complement.
namespace ribcage::course {

Value bitwise(Runtime& runtime, const Arguments& args);  // and, ior or xor, by the primitive's name
Value integerLength(Runtime& runtime, const Arguments& args);

}  // namespace ribcage::course
