#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace ribcage {

// The kinds of thing that slides, PDFs, chat and word processors put into a program.
enum class Pasted : uint8_t {
  Invisible,
  LineEnd,
  Space,
  Quote,
  Dash,
  Ligature,
  Lookalike,
  Lambda,
  Bracket,
  Fence
};

struct Respelling {
  Pasted kind = Pasted::Invisible;
  std::string plain;
};

// Whether the character stands for plain ones, and if so which.
bool respell(char32_t character, Respelling& respelling);

inline bool isDigit(char c) { return c >= '0' && c <= '9'; }
inline bool isSpace(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
inline char lowerCase(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }
std::string lowerCase(std::string_view text);

// Of any script, combining marks included.
bool isLetter(char32_t character);
bool isControl(char32_t character);

// Whether an s-expression's symbol or number stops here.
inline bool isDelimiter(char c) {
  return isSpace(c) || std::string_view("()[]{}\";'`,").find(c) != std::string_view::npos;
}

// "`$`", or "U+0007" for one that cannot be seen.
std::string describeCharacter(char32_t character);

}  // namespace ribcage
