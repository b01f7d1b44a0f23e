#pragma once

#include <string>

#include "runtime/primitive.hpp"

namespace ribcage::course {

// Racket's three ways to show a value. Print gives an expression for it: `'(1 a)`, `(list (leaf 1))`.
enum class Style : uint8_t { Display, Write, Print };

// Each is cut at the limit on a printed value, and charges the heap for its work.
std::string show(Runtime& runtime, Value value, Style style);
std::string showPretty(Runtime& runtime, Value value, Style style, size_t width);  // broken into lines
std::string quoteInMessage(Runtime& runtime, Value value, Style style);

// The format string at `index`, filled from the arguments after it. Nothing if their numbers differ.
std::optional<std::string> fillFormat(Runtime& runtime, const Arguments& args, size_t index);

}  // namespace ribcage::course
