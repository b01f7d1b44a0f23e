#pragma once

#include "core/program.hpp"

// Warnings of things in course files that run, but do not do what they seem to.
namespace ribcage::course {

// Takes the `>` prompts of a pasted transcript out of a file's forms.
void dropPrompts(Program& program, std::vector<Datum>& forms);
// If the top-level form defines `cons-stream` or its like as a procedure.
void warnIfEagerDelay(Program& program, const Datum& form);
void warnOfUncheckedContract(Program& program, Span span);

}  // namespace ribcage::course
