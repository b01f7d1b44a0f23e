#pragma once

#include <memory>

#include "languages/load.hpp"
#include "machine/timeline.hpp"
#include "syntax/json.hpp"

// What a session and an evaluation in one of its frames have in common.
namespace ribcage {

// Under the program's model. Null if it could not be loaded.
std::unique_ptr<Recording> startRecording(const Loaded& loaded, TimelineSettings settings);

// Of the last thing run. An entry that could not be translated takes no step, so the recording has none.
const std::optional<Diagnostic>& lastError(const Loaded& loaded, const Recording* recording);

// The members of a `Result` that do not tell of entries.
void writeResult(Json& json, const Loaded& loaded, const Recording* recording,
                 std::string_view backtrace = {});

}  // namespace ribcage
