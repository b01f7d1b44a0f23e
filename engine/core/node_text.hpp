#pragma once

#include <map>
#include <string>

#include "core/program.hpp"

// The text of a node on one line, cut with "…" past `maxBytes`. It is the student's own where the node has
// any, and otherwise what the template or `eval` gave.
namespace ribcage {

// What to write in place of some parts of a datum, by their ids.
using Blanks = std::map<uint32_t, std::string>;

std::string oneLine(const Program& program, const Node& node, size_t maxBytes);
std::string oneLine(const Program& program, const Datum& datum, size_t maxBytes, const Blanks& blanks = {});
std::string bodyOnOneLine(const Program& program, const Node& lambda, size_t maxBytes);

// An atom, with a name that a macro introduced and bound told apart from the student's.
std::string spellingOf(const Program& program, const Datum& atom);

// If the error lies in what a macro wrote, adds to its hint which rule that was.
void traceToMacro(const Program& program, Diagnostic& error);

}  // namespace ribcage
