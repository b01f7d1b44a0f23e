#pragma once

#include <map>
#include <optional>

#include "languages/scheme/course/environment.hpp"
#include "languages/scheme/course/macros/syntax_rules.hpp"

namespace ribcage::course {

// One attempt to apply a rule to a use: matching its pattern, then filling in its template.
class Transcription {
 public:
  // `partsSoFar` counts the work of all expansions against the limit.
  Transcription(const Datum& use, const Macro& macro, Environment& names, const Limits& limits,
                uint64_t& partsSoFar)
      : use_(use), macro_(macro), names_(names), limits_(limits), partsSoFar_(partsSoFar) {}

  std::optional<Datum> apply(const SyntaxRule& rule);

 private:
  // What a pattern is matched against: one datum, or the rest of a list, whose tail is `last` if it is
  // dotted.
  struct Subject {
    const Datum* whole = nullptr;
    Data items;
    const Datum* last = nullptr;
  };
  // What a variable stands for; under an ellipsis, one Match for each repetition.
  struct Match {
    Subject subject;
    std::vector<Match> repetitions;
  };

  static Subject subjectOf(const Datum& datum);
  bool matches(const SyntaxPattern& pattern, const Subject& subject);
  bool matchesItems(const SyntaxPattern& pattern, const Subject& subject);
  bool matchesEach(const SyntaxPattern& pattern, Data items);

  Datum fill(const SyntaxTemplate& shape, uint32_t depth);
  void repeat(const SyntaxTemplate& shape, size_t ellipsis, uint32_t depth, std::vector<Datum>& items);
  const Match& currentMatch(const SyntaxTemplate::Occurrence& occurrence) const;
  Datum introduce(Datum::Kind kind, uint32_t originalContext);
  Datum copy(const Datum& operand, uint32_t depth);
  void charge(size_t parts, uint32_t depth = 0);

  const Datum& use_;
  const Macro& macro_;
  Environment& names_;
  const Limits& limits_;
  uint64_t& partsSoFar_;
  std::vector<Match> matches_;             // by variable
  std::vector<size_t> rounds_;             // of each ellipsis around the template being filled
  std::map<uint32_t, uint32_t> contexts_;  // this expansion's, by the template's
};

}  // namespace ribcage::course
