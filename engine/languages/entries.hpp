#pragma once

#include <string>
#include <string_view>

#include "core/program.hpp"

// What is typed at the prompt, once the program has been loaded.
namespace ribcage {

inline constexpr const char* kPromptFileName = "<prompt>";

// Adds an entry for the top level, in the file `<entry n>`. It is not shown until a run comes to it. A fault
// in the text is never thrown: it is the entry's error.
void addEntry(Program& program, const std::string& text);
// The same for a frame that has these scopes, in the file `<prompt>`.
void addEntryInFrame(Program& program, const std::string& text, const Scopes& around);
bool isEntry(const SourceFile& file);

void addInput(Program& program, std::string_view text);

// False if the text is only the start of an entry.
bool isCompleteEntry(const std::string& language, const std::string& text);

}  // namespace ribcage
