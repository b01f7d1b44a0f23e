#pragma once

#include "runtime/primitive.hpp"

namespace ribcage::course {

// Refuses the application because its result would not be real. The argument at `index` is to blame.
[[noreturn]] void failOnComplex(const Arguments& args, size_t index = 0);

}  // namespace ribcage::course
