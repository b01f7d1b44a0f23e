#pragma once

#include "runtime/runtime.hpp"

// Faults as values, which a program can raise and handle.
namespace ribcage {

// Thrown by `raise`. With no handler, an exception record is reported as it was made, and anything else as
// a `user` error.
struct Raised {
  Value value;
};

// No handler is given a limit or a refusal, which a program could mistake for a failure of its own.
inline bool canBeHandled(const Diagnostic& error) {
  return error.kind != ErrorKind::Limit && error.kind != ErrorKind::NotInLanguage;
}

// An exception is a Record whose first two fields are its message and its marks. Its type is Racket's name
// with a space for each colon, and the variant of a fault's is the id of its kind. The marks hold the hint,
// the id of the node at fault (or #f), and the arguments of `error`.
Value makeException(Runtime& runtime, const Diagnostic& diagnostic);
[[noreturn]] void raiseError(Runtime& runtime, std::string_view message, std::span<const Value> arguments,
                             bool isForUser);
bool isException(const Runtime& runtime, Value value);
// So that a fault which is caught and raised again is still reported where it came from.
void noteFirstRaise(Runtime& runtime, Value raised, const Node& at);
Diagnostic diagnosticOf(const Runtime& runtime, Value raised);

}  // namespace ribcage
