#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace ribcage {

// [+-]digits, a/b, a decimal with an optional exponent, +inf.0, -inf.0, +nan.0 or a complex number, after
// optional prefixes #x #b #o #d #e #i. A zero denominator makes no number.
bool isNumberSyntax(std::string_view text);
// 1+2i, -i, 1@2. They are read as numbers so that they can be refused, and not taken for names.
bool isComplexSyntax(std::string_view text);
bool isNonFinite(std::string_view text);  // what follows the sign of +inf.0 or +nan.0

inline constexpr std::string_view kExponentMarks = "esfdlESFDL";

// The character that `#\` and this name stand for: "a", "space", "x41".
std::optional<char32_t> characterNamed(std::string_view name);

// Reads the escape that follows a backslash in a string, moving `at` past it. False if there is none such.
bool readEscape(std::string_view text, size_t& at, std::string& content);

}  // namespace ribcage
