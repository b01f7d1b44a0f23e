#pragma once

#include "rewrite/print/layout.hpp"
#include "rewrite/rewriting.hpp"

namespace ribcage::rewrite {

// One step, printed.
struct Picture {
  struct Context {
    std::string text;
    Span span;
  };

  uint64_t step = 0;
  Event event;
  uint32_t statement = 0;
  uint32_t outputUnits = 0;

  MarkedText before;                // at step 0, the first term
  std::optional<MarkedText> after;  // absent if the step leaves no term: a definition, an answer, a failure
  std::string definitions;          // the local definitions that these depend on, brought to top level
  std::string booleans;             // likewise for the names that stand for booleans in the EOPL family
  std::string used;                 // the top-level definition that the step unfolded
  std::vector<MarkedText>
      inside;           // the terms that wait, by way of hidden code, for this one; outermost first
  uint64_t period = 0;  // the term is what it was this many steps ago

  // For the step's sentence, each on one line.
  std::string redex;
  std::string result;
  std::string subject;  // the redex's first part: a test, an operator, the value of a definition
  std::string name;     // looked up, called, defined or renamed
  std::string fresh;
  std::vector<std::string> names;      // that the redex binds
  std::vector<std::string> arguments;  // for those names
  size_t moreNames = 0;

  std::vector<Context> pending;  // innermost first
  uint64_t morePending = 0;
};

Picture pictureOf(Rewriting& rewriting, uint64_t step, uint32_t width);

// The whole program as it stands after `step`, which gives the same answer as the original.
// Nothing if it is too large, or holds a value that no expression gives.
std::optional<std::string> programAfter(Rewriting& rewriting, uint64_t step, uint32_t width);

}  // namespace ribcage::rewrite
