#include "syntax/atoms.hpp"

#include "syntax/characters.hpp"
#include "syntax/utf8.hpp"

namespace ribcage {
namespace {

constexpr uint32_t kNoDigit = 99;

uint32_t digitValue(char c) {
  if (isDigit(c)) return c - '0';
  return lowerCase(c) >= 'a' && lowerCase(c) <= 'f' ? lowerCase(c) - 'a' + 10 : kNoDigit;
}

std::string_view takeDigits(std::string_view& text, uint32_t radix) {
  size_t count = 0;
  while (count < text.size() && digitValue(text[count]) < radix) ++count;
  const std::string_view digits = text.substr(0, count);
  text.remove_prefix(count);
  return digits;
}

bool takeOneOf(std::string_view& text, std::string_view choices) {
  if (text.empty() || choices.find(text[0]) == std::string_view::npos) return false;
  text.remove_prefix(1);
  return true;
}

std::optional<char32_t> readCode(std::string_view text, size_t& at, uint32_t radix, size_t maxDigits) {
  std::string_view rest = text.substr(at, maxDigits);
  const std::string_view digits = takeDigits(rest, radix);
  char32_t code = 0;
  for (const char digit : digits) code = code * radix + digitValue(digit);
  at += digits.size();
  if (digits.empty() || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF)) return std::nullopt;
  return code;
}

// R7RS ends a hexadecimal escape with a semicolon; Racket takes two digits at most.
std::optional<char32_t> readHexEscape(std::string_view text, size_t& at) {
  size_t end = at;
  const auto code = readCode(text, end, 16, 6);
  if (!text.substr(end).starts_with(';')) return readCode(text, at, 16, 2);
  at = end + 1;
  return code;
}

struct Prefixes {
  uint32_t radix = 0;
  char exactness = 0;
};

// It stops at a prefix that is unknown or repeated, which then fails as a digit.
Prefixes takePrefixes(std::string_view& text) {
  Prefixes found;
  for (; text.size() > 2 && text[0] == '#'; text.remove_prefix(2)) {
    static constexpr uint32_t kRadixes[] = {2, 8, 10, 16};
    const char letter = lowerCase(text[1]);
    const size_t which = std::string_view("bodx").find(letter);
    if (which != std::string_view::npos && found.radix == 0) {
      found.radix = kRadixes[which];
    } else if ((letter == 'e' || letter == 'i') && found.exactness == 0) {
      found.exactness = letter;
    } else {
      break;
    }
  }
  if (found.radix == 0) found.radix = 10;
  return found;
}

bool takeReal(std::string_view& text, Prefixes prefixes) {
  const uint32_t radix = prefixes.radix;
  if (takeOneOf(text, "+-") && isNonFinite(text.substr(0, 5))) {
    text.remove_prefix(5);
    return prefixes.exactness != 'e';
  }
  bool hasDigits = !takeDigits(text, radix).empty();
  if (hasDigits && takeOneOf(text, "/")) {
    return takeDigits(text, radix).find_first_not_of('0') != std::string_view::npos;
  }
  if (takeOneOf(text, ".") && !takeDigits(text, radix).empty()) hasDigits = true;
  if (radix != 10 || !takeOneOf(text, kExponentMarks)) return hasDigits;
  takeOneOf(text, "+-");
  return hasDigits && !takeDigits(text, radix).empty();
}

bool isRealSyntax(std::string_view text, Prefixes prefixes) {
  return takeReal(text, prefixes) && text.empty();
}

bool isImaginarySyntax(std::string_view text, Prefixes prefixes) {
  if (text.size() < 2 || (text[0] != '+' && text[0] != '-') || lowerCase(text.back()) != 'i') return false;
  return text.size() == 2 || isRealSyntax(text.substr(0, text.size() - 1), prefixes);
}

}  // namespace

bool isNonFinite(std::string_view text) {
  return text.size() == 5 && (lowerCase(text) == "inf.0" || lowerCase(text) == "nan.0");
}

bool isComplexSyntax(std::string_view text) {
  const Prefixes prefixes = takePrefixes(text);
  if (isImaginarySyntax(text, prefixes)) return true;
  if (!takeReal(text, prefixes)) return false;
  return takeOneOf(text, "@") ? isRealSyntax(text, prefixes) : isImaginarySyntax(text, prefixes);
}

bool isNumberSyntax(std::string_view text) {
  if (text.empty() || text[0] > '9') return false;  // as most names do
  std::string_view rest = text;
  const Prefixes prefixes = takePrefixes(rest);
  return isRealSyntax(rest, prefixes) || isComplexSyntax(text);
}

std::optional<char32_t> characterNamed(std::string_view name) {
  static constexpr std::pair<const char*, char32_t> kNames[] = {
      {"space", ' '}, {"newline", '\n'}, {"linefeed", '\n'}, {"tab", '\t'},    {"return", '\r'},
      {"nul", 0},     {"null", 0},       {"alarm", 7},       {"backspace", 8}, {"vtab", 11},
      {"page", 12},   {"escape", 27},    {"altmode", 27},    {"delete", 127},  {"rubout", 127}};
  if (name.empty()) return std::nullopt;
  size_t at = 0;
  const char32_t first = decodeUtf8(name, at);
  if (at == name.size()) return first;
  const std::string lowered = lowerCase(name);
  for (const auto& [known, character] : kNames) {
    if (lowered == known) return character;
  }
  if (first != 'x' && first != 'u' && first != 'U') return std::nullopt;
  const auto code = readCode(name, at, 16, 8);
  return at == name.size() ? code : std::nullopt;
}

bool readEscape(std::string_view text, size_t& at, std::string& content) {
  static constexpr std::string_view kLetters = "abtnvfre\"'\\|";
  static constexpr std::string_view kMeanings = "\a\b\t\n\v\f\r\x1B\"'\\|";
  const size_t start = at;
  const char letter = text[at];
  const char32_t character = decodeUtf8(text, at);
  if (letter == '\n') return true;
  std::optional<char32_t> code;
  if (const size_t which = kLetters.find(letter); which != std::string_view::npos) {
    code = kMeanings[which];
  } else if (character == U'“' || character == U'”') {
    code = '"';
  } else if (letter == 'x') {
    code = readHexEscape(text, at);
  } else if (letter == 'u' || letter == 'U') {
    code = readCode(text, at, 16, letter == 'u' ? 4 : 8);
  } else if (digitValue(letter) < 8) {
    at = start;
    code = readCode(text, at, 8, 3);
  }
  if (code) appendUtf8(content, *code);
  return code.has_value();
}

}  // namespace ribcage
