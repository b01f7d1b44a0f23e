#pragma once

#include <string>

#include "rewrite/print/layout.hpp"
#include "rewrite/rewriting.hpp"
#include "syntax/json.hpp"

namespace ribcage {

// The id of the row of the rules table that a step of the rewriter follows.
const char* idOf(rewrite::Rule rule);

// `State` of the JavaScript API, under substitution.
std::string termStateJson(rewrite::Rewriting& rewriting, uint64_t step);

// `TermStep[]`: at most `count` steps from `first`, with lines of about `width` columns.
std::string termStepsJson(rewrite::Rewriting& rewriting, uint64_t first, uint32_t count, uint32_t width);

// The whole program after `step` as a JSON string, or null if it cannot be written.
std::string programAtJson(rewrite::Rewriting& rewriting, uint64_t step, uint32_t width);

// A `TermText`.
void writeMarkedText(Json& json, const rewrite::MarkedText& text);

}  // namespace ribcage
