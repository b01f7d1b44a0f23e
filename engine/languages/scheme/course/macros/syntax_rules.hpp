#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "languages/scheme/course/identifiers.hpp"

// The rules of a macro, checked and ready to be applied.
namespace ribcage::course {

struct SyntaxPattern {
  enum class Kind : uint8_t { Anything, Variable, Literal, Constant, Sequence };

  Kind kind = Kind::Anything;
  const Datum* source = nullptr;
  // The variables in it are numbered from `firstVariable` up to but not including `endOfVariables`.
  uint32_t firstVariable = 0;
  uint32_t endOfVariables = 0;
  std::vector<SyntaxPattern> items;  // of a dotted list, the last is the tail's
  std::optional<size_t> repeated;    // the item that an ellipsis follows
};

struct SyntaxTemplate {
  // A variable that stands under `depth` ellipses in its pattern is stepped through by the innermost `depth`
  // of the `ellipses` around it in the template.
  struct Occurrence {
    uint32_t variable = 0;
    uint32_t depth = 0;
    uint32_t ellipses = 0;
  };

  const Datum* source = nullptr;
  std::optional<Occurrence> occurrence;
  std::vector<SyntaxTemplate> items;
  // For each ellipsis that follows it, the occurrences that the ellipsis steps through.
  std::vector<std::vector<Occurrence>> repetitions;
};

struct SyntaxRule {
  const Datum* source = nullptr;  // the pattern, with the place of the macro's name
  SyntaxPattern operands;
  SyntaxTemplate result;
};

struct Macro {
  std::vector<SyntaxRule> rules;
  Surroundings definition;
};

// Each throws a syntax error at a rule that makes no sense.
std::vector<SyntaxRule> compileSyntaxRules(const Datum& syntaxRules);
SyntaxRule compileSyntaxRule(const Datum& pattern, const Datum& result);

}  // namespace ribcage::course
