#pragma once

#include <utility>

#include "runtime/primitive.hpp"

namespace ribcage::course {

// The part of the string at `index` that the optional arguments from `first` on mark out.
std::pair<size_t, size_t> rangeAt(const Arguments& args, size_t index, size_t first);

Value slice(Heap& heap, Value string, size_t begin, size_t end);

}  // namespace ribcage::course
