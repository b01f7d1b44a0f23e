#pragma once

#include <string>

#include "machine/timeline.hpp"

namespace ribcage {

// `Diagnostic.calls` of the API: the calls that led to the step at which `machine` stands, or nothing if
// there are none. `machine` is the timeline's own, and a short replay may move it.
std::string backtraceJson(Timeline& timeline, const Machine& machine);

// A `Diagnostic` of the API, with what backtraceJson gave.
std::string diagnosticJson(const Sources& sources, const Diagnostic& error, std::string_view backtrace);

}  // namespace ribcage
