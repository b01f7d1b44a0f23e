#pragma once

#include "core/node.hpp"

namespace ribcage::rewrite {

// Whether the node is rewritten out of the student's sight. Besides hidden nodes, that is all that a form
// such as `case` or `cases` expands into: the machine can point at their text, but a term made of them would
// be in no syntax that the student wrote.
bool isOutOfSight(const Node& node);

// A named `let` or a `do`: a call of a procedure that a letrec has just made.
bool isLoop(const Node& call);

// Whether a top-level form is a definition, or expands into some.
bool definesNames(const Node& form);

}  // namespace ribcage::rewrite
