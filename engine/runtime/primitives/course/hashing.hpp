#pragma once

#include "runtime/runtime.hpp"

// What a hash table makes of a key. Each result fits a fixnum, is the same in every build, and is equal for
// keys that are the same: by `equal?` if `byContent`, and else by `eqv?`.
namespace ribcage::course {

// The place of a key in the listing of an immutable table. Programs show that order, so this must not change.
// Small integers and one-letter names rank in their natural order.
int64_t rankOf(const Runtime& runtime, Value key, bool byContent);

// An object that counts by its identity is numbered only if the key `isKept`: one that has no number is in
// no table.
int64_t hashOf(Runtime& runtime, Value key, bool byContent, bool isKept);

}  // namespace ribcage::course
