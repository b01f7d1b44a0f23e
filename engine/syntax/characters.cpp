#include "syntax/characters.hpp"

#include <algorithm>

#include "syntax/utf8.hpp"

namespace ribcage {
namespace {

struct Range {
  char32_t first;
  char32_t last;

  bool holds(char32_t character) const { return first <= character && character <= last; }
};

struct Rule {
  Range range;
  Pasted kind;
  const char* plain;
};

constexpr Rule kRules[] = {
    {{0x001A, 0x001A}, Pasted::Invisible, ""},  // the end-of-file mark of old Windows editors
    {{0x0085, 0x0085}, Pasted::Space, " "},      {{0x00A0, 0x00A0}, Pasted::Space, " "},
    {{0x00AD, 0x00AD}, Pasted::Invisible, ""},   {{0x00B4, 0x00B4}, Pasted::Quote, "'"},
    {{0x034F, 0x034F}, Pasted::Invisible, ""},   {{0x061C, 0x061C}, Pasted::Invisible, ""},
    {{0x1680, 0x1680}, Pasted::Space, " "},      {{0x180E, 0x180E}, Pasted::Invisible, ""},
    {{0x2000, 0x200A}, Pasted::Space, " "},      {{0x200B, 0x200F}, Pasted::Invisible, ""},
    {{0x2010, 0x2015}, Pasted::Dash, "-"},       {{0x2018, 0x201B}, Pasted::Quote, "'"},
    {{0x201C, 0x201F}, Pasted::Quote, "\""},     {{0x2028, 0x2029}, Pasted::Space, " "},
    {{0x202A, 0x202E}, Pasted::Invisible, ""},   {{0x202F, 0x202F}, Pasted::Space, " "},
    {{0x205F, 0x205F}, Pasted::Space, " "},      {{0x2060, 0x206F}, Pasted::Invisible, ""},
    {{0x2212, 0x2212}, Pasted::Dash, "-"},       {{0x2215, 0x2215}, Pasted::Lookalike, "/"},
    {{0x2217, 0x2217}, Pasted::Lookalike, "*"},  {{0x3000, 0x3000}, Pasted::Space, " "},
    {{0xFB00, 0xFB00}, Pasted::Ligature, "ff"},  {{0xFB01, 0xFB01}, Pasted::Ligature, "fi"},
    {{0xFB02, 0xFB02}, Pasted::Ligature, "fl"},  {{0xFB03, 0xFB03}, Pasted::Ligature, "ffi"},
    {{0xFB04, 0xFB04}, Pasted::Ligature, "ffl"}, {{0xFB05, 0xFB06}, Pasted::Ligature, "st"},
    {{0xFE00, 0xFE0F}, Pasted::Invisible, ""},   {{0xFE63, 0xFE63}, Pasted::Dash, "-"},
    {{0xFEFF, 0xFEFF}, Pasted::Invisible, ""},   {{0x1D706, 0x1D706}, Pasted::Lookalike, "λ"},
};

constexpr Range kFullWidthAscii = {0xFF01, 0xFF5E};

// Outside ASCII it is far shorter to list what is not a letter. Subscripts and primes count as letters.
constexpr Range kSigns[] = {{0x0080, 0x00A9},  {0x00AB, 0x00B4}, {0x00B6, 0x00B9}, {0x00BB, 0x00BF},
                            {0x00D7, 0x00D7},  {0x00F7, 0x00F7}, {0x2000, 0x2031}, {0x2035, 0x206F},
                            {0x20A0, 0x20CF},  {0x2190, 0x2BFF}, {0x2E00, 0x2E7F}, {0x3000, 0x3004},
                            {0x3008, 0x3020},  {0xE000, 0xF8FF}, {0xFE10, 0xFE6F}, {0xFFE0, 0xFFFF},
                            {0x1F000, 0x1FAFF}};

}  // namespace

bool respell(char32_t character, Respelling& respelling) {
  if (character >= ' ' && character < 0x80) return false;
  if (kFullWidthAscii.holds(character)) {
    respelling = {Pasted::Lookalike, {static_cast<char>(character - kFullWidthAscii.first + '!')}};
    return true;
  }
  for (const Rule& rule : kRules) {
    if (character < rule.range.first) break;
    if (!rule.range.holds(character)) continue;
    respelling = {rule.kind, rule.plain};
    return true;
  }
  return false;
}

std::string lowerCase(std::string_view text) {
  std::string lowered(text);
  for (char& c : lowered) c = lowerCase(c);
  return lowered;
}

bool isLetter(char32_t character) {
  if (character < 0x80) return (character | 0x20) >= 'a' && (character | 0x20) <= 'z';
  return std::none_of(std::begin(kSigns), std::end(kSigns),
                      [&](Range signs) { return signs.holds(character); });
}

bool isControl(char32_t character) { return character < ' ' || (character >= 0x7F && character < 0xA0); }

std::string describeCharacter(char32_t character) {
  if (character == '`') return "backquote";
  std::string text;
  if (isControl(character) || character == kReplacementCharacter) {
    text = "U+";
    for (int shift = 12; shift >= 0; shift -= 4) text += "0123456789ABCDEF"[(character >> shift) & 15];
    return text;
  }
  appendUtf8(text, character);
  return "`" + text + "`";
}

}  // namespace ribcage
