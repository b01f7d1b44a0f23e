#pragma once

#include "languages/load.hpp"
#include "syntax/json.hpp"

namespace ribcage {

inline constexpr const char* kLexSyntaxError = "syntax-error";
inline constexpr const char* kLexNotCovered = "not-covered";

// AND, OR or NOT, in any letter case.
bool isConnective(std::string_view word);

// The first two phases. When one of them throws, `loaded.valueOnError` is LEX's answer.
void translateLex(Loaded& loaded, const Request& request);

// The same two phases for an entry, which may be empty.
void translateLexEntry(Program& program, uint32_t file);

// All three phases, the association list and the truth table, as a `LexReport`.
void writeLexReport(Json& json, const Loaded& loaded);

}  // namespace ribcage
