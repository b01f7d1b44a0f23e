#pragma once

#include "languages/scheme/course/translator.hpp"

namespace ribcage::course {

// Translates the definitions of the library that the program reaches, and puts them before its own
// statements.
void addLibraryStatements(Translator& translator, size_t at);

}  // namespace ribcage::course
