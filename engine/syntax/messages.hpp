#pragma once

#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>

#include "syntax/diagnostic.hpp"
#include "syntax/limits.hpp"

namespace ribcage {

// A sentence with each "{}" replaced by the next part. It compiles far smaller than a chain of `+`.
std::string phrase(std::string_view pattern, std::initializer_list<std::string_view> parts);

template <typename... Parts>
std::string phrase(std::string_view pattern, const Parts&... parts) {
  return phrase(pattern, {std::string_view(parts)...});
}

// The user's text, cut to a length that suits a message.
std::string excerpt(std::string_view text);

// "1,000"
std::string withCommas(uint64_t number);

// "no operands", "1 operand", "2 operands"
std::string counted(size_t count, std::string_view noun);

// Such functions take views, so that a call with a literal has no string to make and destroy.
[[noreturn]] void failSyntax(Span span, std::string_view message, std::string_view hint = {});
[[noreturn]] void failNesting(Span span, const Limits& limits);

}  // namespace ribcage
