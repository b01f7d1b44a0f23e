#pragma once

#include <cstdint>
#include <string>
#include <string_view>

// What Unicode says of characters. The C library's answers differ between builds, so the tables are our own.
// They cover Latin, Greek, Cyrillic, Armenian, Georgian, Hebrew, Arabic, kana, and common signs. A character
// of any other script is a letter with no case.
namespace ribcage::course {

// A SmallLetter is one that may have no capital, such as ß. Other is a space or a control.
enum class CharacterClass : uint8_t { Letter, SmallLetter, Numeral, Punctuation, Symbol, Mark, Other };

CharacterClass classOf(char32_t character);

char32_t toUpper(char32_t character);
char32_t toLower(char32_t character);
char32_t toFolded(char32_t character);

// In a text, one letter may become several, and a sigma depends on its place in the word.
enum class Casing : uint8_t { Upper, Lower, Folded, Title };
std::u32string recased(std::u32string_view text, Casing casing);

}  // namespace ribcage::course
