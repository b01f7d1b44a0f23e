#pragma once

#include <string>

#include "explain/session.hpp"
#include "languages/switches.hpp"
#include "syntax/json.hpp"

namespace ribcage {

// What sets `side` apart from `other`: "dynamic", or in full "dynamic scope". Empty if nothing does.
std::string nameOfSide(const Semantics& side, const Semantics& other, bool inFull);

void writeOptions(Json& json, std::string_view name, const Options& options);

// The comparisons that have a meaning in the program's language, as `ComparisonPreset[]`.
std::string presetsJson(const Request& request);

// The request with `changes` made, less any other switch that would be refused beside them.
Request withChanges(Request request, const Options& changes);

// Whether a run ended on the step limit, and so may or may not have an answer.
bool isUnfinished(const Session& session);

}  // namespace ribcage
