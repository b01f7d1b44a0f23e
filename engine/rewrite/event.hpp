#pragma once

#include "core/node.hpp"

namespace ribcage::rewrite {

// The steps of the substitution model. A link holds a step number, so what counts as one must never change.
enum class Rule : uint8_t {
  Start,      // step 0
  Lookup,     // a defined name becomes its value
  Apply,      // a lambda's arguments are put into its body
  Unfold,     // the same, for a procedure that is called by name
  Reveal,     // a called name becomes its lambda, because something in that must be renamed
  Rename,     // a binder that would capture a name gets a fresh one
  Separate,   // a local definition gets a fresh name, because its own is taken at top level
  Primitive,  // a primitive is applied to values
  Spread,     // `apply` becomes a plain call
  Evaluate,   // `eval` of data becomes that code
  IfTrue,
  IfFalse,
  CondTrue,
  CondFalse,
  CondElse,
  And,  // on to the next operand
  AndFalse,
  Or,
  OrTrue,
  Let,
  Unpack,
  Letrec,  // its names become top-level definitions
  Define,
  Assign,     // only the library can, and only with library=shown is it seen
  Discard,    // a sequence drops a value
  Library,    // a call of a library procedure becomes its result
  Shorthand,  // a form that the front end expands, such as `case`, becomes its result
  Answer,     // a top-level form is a value
  Check,      // and `-->` compares it
  Raise,      // the redex failed, and a handler takes over
  Fail,
};

// What the last step did.
struct Event {
  Rule rule = Rule::Start;
  const Node* node = nullptr;    // where the redex came from
  const Scope* scope = nullptr;  // whose variables were replaced, or whose binder was renamed
  uint32_t index = 0;            // of the renamed binder
  uint32_t oldSuffix = 0;
  uint32_t suffix = 0;
  uint32_t calls = 0;  // how many calls have been unfolded and are not yet values
};

}  // namespace ribcage::rewrite
