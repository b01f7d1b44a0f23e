#pragma once

#include <string_view>

#include "languages/table.hpp"

namespace ribcage {

enum class EoplForm : uint8_t {
  Operator,  // word(E, …)
  EmptyList,
  SetField,  // word E = E, or word(E, E)
  If,
  Cond,
  Let,
  LetStar,
  LetProc,
  Letrec,
  Unpack,
  Proc,
  TraceProc,
  Begin,
  Set,
  SetDynamic,
  Inner,  // a word in the middle or at the end of another form
};

inline constexpr int kAnyOperands = -1;

struct EoplWord {
  std::string_view word;
  EoplForm form;
  LanguageSet languages;
  std::string_view shape;  // an example, for messages
  int operands = 0;
};

const EoplWord* findEoplWord(std::string_view word);

// Whether no program of the language may bind the word. An extension's word is not reserved.
bool isReserved(std::string_view word, const Language& language);

Vocabulary eoplVocabulary(const Language& language);

}  // namespace ribcage
