#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "syntax/source.hpp"

namespace ribcage {

struct Token {
  // A Sign is `==>`, `=>` or any other single character; the parser says which are out of place.
  enum class Kind : uint8_t { Number, Word, Sign, End };

  Kind kind = Kind::End;
  std::string text;
  Span span;

  bool is(std::string_view spelling) const { return text == spelling; }
  bool isWord() const { return kind == Kind::Word; }
};

// The tokens of an EOPL-family text, and last an End just after the final one.
std::vector<Token> scanInfix(const Sources& sources, uint32_t file);

}  // namespace ribcage
