#pragma once

#include <memory>

#include "languages/scheme/course/translator.hpp"

// An environment of `eval` is known by a number. 0 is the main top level; each positive number is a top level
// of its own, which starts with only the built-ins; a negative one is that of a place in the program.
namespace ribcage::course {

// If the program reaches `eval`, it keeps the translator for the run.
void prepareForEval(const std::shared_ptr<Translator>& translator);
// Gives the environment of the top level being translated.
Node* environmentHere(Translator& translator);

}  // namespace ribcage::course
