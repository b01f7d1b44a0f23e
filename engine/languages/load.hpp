#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>

#include "core/program.hpp"

namespace ribcage {

inline constexpr const char* kPreludeFileName = "<prelude>";

// A program as the user gives it.
struct Request {
  std::string language;  // empty: taken from a `#lang` line or an `(L3 …)` wrapper
  std::string source;
  std::map<std::string, std::string> options;
  std::optional<std::string> bindings;
  std::map<std::string, std::string> files;
  Limits limits;
  // Read as if it stood before the source: definitions, or in the EOPL family a text such as `let f = … in`.
  std::string prelude;
  std::vector<std::string> entries;  // `load` leaves them: each is translated when the run comes to it
  std::string input;
  bool isInteractive = false;
};

struct Loaded {
  std::unique_ptr<Program> program;  // never null: an error's span refers to its sources
  std::optional<Diagnostic> error;
  std::optional<std::string> valueOnError;  // LEX answers "syntax-error" or "not-covered"
};

// Reads, translates and resolves. It never throws for a fault in the request.
Loaded load(const Request& request);

// Translates one more text of a loaded program as statements inside the scopes `around`, or throws.
void translateFurther(Program& program, uint32_t file, const Scopes& around);

}  // namespace ribcage
