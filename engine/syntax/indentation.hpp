#pragma once

#include <string>
#include <string_view>

namespace ribcage {

// Guesses from the layout of plain s-expression text at where its parentheses went wrong. Each gives a
// hint, or nothing when the layout tells nothing.

// For the bracket at `opener`, which is still open at `end`.
std::string guessMissingCloser(std::string_view text, size_t opener, size_t end);

// For the bracket at `closer`, which closes nothing.
std::string guessEarlyCloser(std::string_view text, size_t closer);

// The number of the last line that is more than space and comments.
std::string lineOfLastCode(std::string_view text);

}  // namespace ribcage
