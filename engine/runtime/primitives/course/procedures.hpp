#pragma once

#include "runtime/primitives/course/tables.hpp"

namespace ribcage::course {

// No program can get hold of this value. Given it, a struct's predicate answers with its type, and a
// procedure made by `%wrapper` with what it takes.
inline constexpr Value kInquiry = Value::tagged(Tag::Default, 1);

// Null unless the value is a closure.
const Node* lambdaOfProcedure(const Runtime& runtime, Value procedure);
std::string_view nameOfProcedure(const Runtime& runtime, Value procedure);  // empty if it has none

// (%match-arguments procedure argument …) gives the arguments in the order of the procedure's parameters, or
// #f if they are right as they stand.
Value matchArguments(Runtime& runtime, const Arguments& args);

}  // namespace ribcage::course
