#pragma once

#include <string>

#include "languages/load.hpp"

namespace ribcage {

// "kind line:column message | hint -> language"
inline std::string describe(const Program& program, const Diagnostic& diagnostic) {
  const Position at = program.sources.at(diagnostic.span.file).position(diagnostic.span.begin);
  std::string text = std::string(idOf(diagnostic.kind)) + " " + std::to_string(at.line) + ":" +
                     std::to_string(at.column) + " " + diagnostic.message;
  if (!diagnostic.hint.empty()) text += " | " + diagnostic.hint;
  return diagnostic.language.empty() ? text : text + " -> " + diagnostic.language;
}

// The error, or else the first warning, or else "fine".
inline std::string complaint(const Request& request) {
  const Loaded loaded = load(request);
  if (loaded.error) return describe(*loaded.program, *loaded.error);
  const auto& warnings = loaded.program->warnings;
  return warnings.empty() ? "fine" : "warning " + describe(*loaded.program, warnings[0]);
}

inline std::string complaint(const std::string& language, const std::string& source) {
  return complaint(Request{language, source});
}

inline std::string repeated(const std::string& unit, size_t times) {
  std::string text;
  while (times-- > 0) text += unit;
  return text;
}

}  // namespace ribcage
