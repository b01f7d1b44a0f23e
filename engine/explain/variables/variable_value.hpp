#pragma once

#include "explain/variables/paused_run.hpp"

namespace ribcage {

struct SourcePlace {
  std::string file;
  Position position;
};

// What the variable that is written at some place holds at some step.
struct VariableValue {
  std::string name;
  Value slot = kUnassigned;
  std::string frame;   // that binds it
  std::string remark;  // how that frame stands to the current one or, if there is no value, why not
};

// Nothing unless one of the program's own variables, or its binder, is there.
std::optional<VariableValue> variableValue(const PausedRun& run, const SourcePlace& place);
// `VariableValue` of the JavaScript API, or null. Moves the timeline.
std::string variableValueJson(Session& session, uint64_t step, const SourcePlace& place);

}  // namespace ribcage
