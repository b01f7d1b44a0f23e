#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace ribcage {

inline constexpr char32_t kReplacementCharacter = 0xFFFD;

// A surrogate, or a number past the last code point, is written as U+FFFD.
void appendUtf8(std::string& text, char32_t character);

// The character at `at`, which moves past it. A byte that starts no valid sequence gives U+FFFD.
char32_t decodeUtf8(std::string_view text, size_t& at);

size_t utf16Length(std::string_view text);

// The longest prefix of at most `maxBytes` that ends between characters.
std::string_view utf8Prefix(std::string_view text, size_t maxBytes);

}  // namespace ribcage
