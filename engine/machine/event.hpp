#pragma once

#include <span>

#include "core/node.hpp"
#include "runtime/value.hpp"

namespace ribcage {

// The steps of the semantics. A link holds a step number, so what counts as a step must never change.
enum class StepKind : uint8_t {
  Start,           // step 0
  Constant,        // `value`
  Lookup,          // `value`, found in `frame` at `index`. `rebuilt` if the lookup made the closure
  MakeClosure,     // `value`
  ApplyPrimitive,  // `callee` on `arguments` gives `value`. `node` is a Primitive or a Call
  Call,            // `callee`, a closure, on `arguments`: `frame` is new and current. `tail` if no work waits
  Return,          // `node` is the Lambda; `value` leaves `frame`
  Receive,         // `node` is a Call of a library procedure, which has given `value`
  // `node` is an If, Cond, And or Or whose child `index` gave `value`. For And and Or, `decided` says that
  // the whole has that value; their last operand is not tested.
  Branch,
  EnterScope,  // `node` is a Let, Letrec or Unpack: `frame` is new and current
  Initialise,  // `node` is a Letrec whose inits are not all lambdas: slot `index` of `frame` gets `value`
  LeaveScope,  // `value` leaves `frame`. There is no such step in tail position: the Return stands for it
  Define,      // slot `index` of `frame` gets `value`
  Assign,      // likewise; it held `previous`
  Delay,       // `node` is an operand, and `value` the Thunk made for it
  Share,       // `node` is a variable operand; `value` is the content of its slot, `index` of `frame`
  Force,       // `node` is a variable whose slot, `index` of `frame`, holds the Thunk `value`, now entered
  Forced,      // the Thunk has given `value`, which under passing=need it now keeps
  Resume,      // `callee`, a continuation, is given `value`
  Report,      // `node` is a top-level form and `value` its value; `index` is its place among the statements
  Handle,      // `node` failed or raised `value`, and the handler takes over
  Fail,        // `node` failed: see Machine::error()
};

// What the last step did. Its values are good until the machine runs again.
struct Event {
  StepKind kind = StepKind::Start;
  const Node* node = nullptr;  // a hidden one only for a Call or a Resume made by the library
  // The expression whose value is due next: it has just been given, or is about to be worked out. Null
  // between two top-level forms.
  const Node* focus = nullptr;
  Value value;
  Value previous;
  Value callee;
  std::span<const Value> arguments;
  Value environment;  // the current frame before the step
  Value frame;        // for a global variable the global frame, and `index` is into Program::globals
  uint32_t index = 0;
  bool tail = false;
  bool decided = false;
  bool rebuilt = false;
};

}  // namespace ribcage
