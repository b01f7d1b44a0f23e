#pragma once

#include <string>

#include "syntax/characters.hpp"
#include "syntax/source.hpp"

namespace ribcage {

// Builds a node's text from left to right, with some of its parts replaced.
class Splice {
 public:
  Splice(const Sources& sources, Span whole) : sources_(sources), rest_(whole) {}

  // A part that an expansion has moved or made up is not in what is left of the text.
  bool reaches(Span part) const { return rest_.contains(part) && part.begin < part.end; }

  void replace(Span part, std::string_view replacement) {
    copyUpTo(part.begin);
    text_ += replacement;
    rest_.begin = part.end;
  }

  std::string finish() {
    copyUpTo(rest_.end);
    return std::move(text_);
  }

 private:
  static constexpr size_t kGapBytes = 40;

  void copyUpTo(uint32_t end) {
    if (end == rest_.begin) return;
    const std::string& source = sources_[rest_.file].text();
    const std::string gap = oneLine(sources_, {rest_.file, rest_.begin, end}, kGapBytes);
    const bool cut = gap.ends_with("…");
    if (gap.empty() || isSpace(source[rest_.begin])) text_ += ' ';
    text_ += gap;
    if (gap.empty()) return;
    if (isSpace(source[end - 1])) text_ += ' ';
    const bool endsInBracket = source[end - 1] == '(' || source[end - 1] == ')';
    if (cut && endsInBracket && sources_[rest_.file].notation() == Notation::SExpression)
      text_ += source[end - 1];
  }

  const Sources& sources_;
  Span rest_;
  std::string text_;
};

}  // namespace ribcage
