#pragma once

#include <unordered_map>

#include "languages/scheme/course/environment.hpp"
#include "languages/scheme/course/macros/syntax_rules.hpp"

namespace ribcage::course {

// Holds the program's macros, and expands their uses within the limit.
class Expander {
 public:
  Expander(Program& program, Environment& names) : program_(program), names_(names) {}

  const Macro& add(const Datum& definition, Macro macro);
  const Macro& definedBy(const Datum& definition) const { return macros_.at(&definition); }

  // Expands the form until it is no use of a macro. Its parts stay as they are.
  const Datum& expandHead(const Datum& form);

 private:
  const Datum& expand(const Datum& use, const Macro& macro);

  Program& program_;
  Environment& names_;
  std::unordered_map<const Datum*, Macro> macros_;
  uint64_t partsSoFar_ = 0;
};

inline constexpr const char* kEndlessExpansionHint =
    "A macro expands before the program runs, so an `if` in its template cannot end its recursion. It needs "
    "a rule "
    "that does not use it again.";

[[noreturn]] void failOnDeepExpansion(Span use, uint32_t levels);

}  // namespace ribcage::course
