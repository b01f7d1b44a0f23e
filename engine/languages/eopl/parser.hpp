#pragma once

#include "core/program.hpp"
#include "languages/table.hpp"

namespace ribcage {

// The front end of the EOPL family: parses and resolves the files as one text, or throws a Diagnostic.
// The program already has its initial frame.
void translateEopl(Program& program, const Language& language, const std::vector<uint32_t>& files,
                   const Scopes& around);

// Whether the text's only fault is that it ends too soon.
bool endsInsideExpression(const Language& language, const std::string& text);

}  // namespace ribcage
