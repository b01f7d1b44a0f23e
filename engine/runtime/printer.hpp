#pragma once

#include <string>

#include "runtime/runtime.hpp"

namespace ribcage {

struct PrintStyle {
  bool display = false;           // strings and characters as their content
  bool opaqueProcedures = false;  // `#<procedure:f>`, as a Scheme program's own output has them
};

// In `write` notation, with datum labels for cycles. Past `maxBytes` it ends in "…", and the time it takes is
// bounded by `maxBytes`, however large the value.
std::string print(const Runtime& runtime, Value value, size_t maxBytes, PrintStyle style = {});

// A value with no parts to print. The text may run a little past `maxBytes`, to show that it does not fit.
std::string printAtom(const Runtime& runtime, Value value, size_t maxBytes, PrintStyle style);

// Adds a top-level value, or a `-->` check, to the transcript at the current step.
void reportValue(Runtime& runtime, Span span, Value value);
void reportCheck(Runtime& runtime, Span span, Value actual, const Datum& expected);

}  // namespace ribcage
