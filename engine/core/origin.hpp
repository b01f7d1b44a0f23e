#pragma once

#include <cstdint>

#include "syntax/datum.hpp"

namespace ribcage {

// Where a node came from. The front end records it, so that a view asks and never guesses.
struct Origin {
  // What the node is to its form.
  enum class Role : uint8_t {
    Whole,        // the form itself: `if`, `lambda`, a call, a name
    Shorthand,    // the form itself, under another keyword than its kind's: `when`, `local`
    Loop,         // a named `let` or a `do`, which is the call that starts the loop
    Part,         // something that the form implies and a rule names: the procedure of `(define (f) …)`
    NextBinding,  // a frame of a `let*` after the first
    Body,         // the form's body: its expressions in turn, or the frame of its definitions
    Plumbing,     // part of an expansion that has no rule of its own, such as that of `case`
    MacroUse,     // a Sequence around what a use of a macro expands into
    MacroDefinition,
  };
  enum class Author : uint8_t {
    Student,   // the node's span holds the form's text
    Template,  // of a macro. The span is that of the use which the student typed
    Eval,      // the span is that of the call of `eval`
  };

  // The form that the node stands for, or is part of the expansion of. Front ends that make one node of each
  // form leave it null.
  const Datum* form = nullptr;
  uint32_t translates = 0;  // the id of the datum whose whole translation this node is, if any
  Role role = Role::Whole;
  Author author = Author::Student;

  bool isTyped() const { return author == Author::Student; }
  bool isOfSameFormAs(const Origin& other) const { return form != nullptr && form == other.form; }
};

// One step of a macro's expansion. A use that expands into another use leads to a further one.
struct Expansion {
  const Datum* use = nullptr;
  const Datum* result = nullptr;
  Span rule;
};

}  // namespace ribcage
