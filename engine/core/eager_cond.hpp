#pragma once

#include "core/program.hpp"

namespace ribcage {

// cond=eager applies to a `cond` that the student wrote, not to `case` or other forms that expand into one.
inline bool isEagerCond(const Program& program, const Node& node) {
  return program.semantics.cond == CondOrder::Eager && node.kind == NodeKind::Cond && !node.hidden &&
         node.form == "cond";
}

}  // namespace ribcage
