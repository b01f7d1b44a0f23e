#pragma once

#include "languages/load.hpp"
#include "languages/table.hpp"
#include "syntax/reader.hpp"

// The `scheme` language. With `courseTables()` in the runtime, these are the only ways into its code.
namespace ribcage {

// Translates and resolves the main file, the files that it names, and the part of the library that they
// reach.
void translateCourse(Program& program, const Request& request, Reading main);

Vocabulary courseVocabulary();

}  // namespace ribcage
