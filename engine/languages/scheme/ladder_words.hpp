#pragma once

#include <string_view>

#include "languages/table.hpp"

namespace ribcage {

enum class LadderForm : uint8_t { Define, Lambda, If, Cond, Else, Quote, Let, And, Or, Letrec, Assign };

struct LadderKeyword {
  std::string_view word;
  LadderForm form;
  LanguageSet languages;
  std::string_view shape;  // an example, for messages
};

const LadderKeyword* findLadderKeyword(std::string_view word);

// The languages of the ladder that have a primitive of this name.
LanguageSet ownersOfPrimitive(std::string_view name);

// How to do without a name of a higher rung; empty if there is nothing to say.
std::string adviceFor(std::string_view name, const Language& language);

}  // namespace ribcage
