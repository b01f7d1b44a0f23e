#pragma once

#include "syntax/datum.hpp"

namespace ribcage::course {

// The reader takes `#rx` and `#px` as quotation marks, so `#rx"a"` is a list of two.
inline bool isRegexpLiteral(const Datum& datum) {
  return datum.isList() && datum.items.size() == 2 && datum.items[1].kind == Datum::Kind::String &&
         (datum.items[0].isSymbol("#rx") || datum.items[0].isSymbol("#px"));
}

}  // namespace ribcage::course
