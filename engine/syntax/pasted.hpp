#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "syntax/characters.hpp"
#include "syntax/diagnostic.hpp"

namespace ribcage {

// Spellings that one language takes as its own and another takes as pasted.
struct Spellings {
  bool replacesLambda = false;    // a lone λ becomes `lambda`
  bool replacesBrackets = false;  // matched square brackets become parentheses
};

// A text with its pasted characters made plain. The readers see only this, so the clean-up that the
// editor offers cannot change a program's meaning.
struct PlainText {
  struct Change {
    Pasted kind;
    uint32_t begin, end;            // in the user's text
    uint32_t plainBegin, plainEnd;  // in `text`
  };

  std::string text;
  std::vector<Change> changes;  // in order

  // Where a part of `text` lies in the user's text.
  Span span(uint32_t file, size_t begin, size_t end) const;
};

PlainText makePlain(std::string_view text, Notation notation, Spellings spellings = {});

// The plain text on one line, without comments. It stops soon after `maxBytes`.
std::string condense(std::string_view text, Notation notation, size_t maxBytes);

// What to say of an interpreter's prompt that was copied along with the program.
Diagnostic pastedPrompt(Span span, std::string_view prompt);

// One sentence on what was changed.
std::string describeChanges(const PlainText& plain);

}  // namespace ribcage
