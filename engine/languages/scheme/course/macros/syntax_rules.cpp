#include "languages/scheme/course/macros/syntax_rules.hpp"

#include <algorithm>
#include <unordered_map>

#include "languages/scheme/course/forms.hpp"
#include "syntax/messages.hpp"

namespace ribcage::course {
namespace {

class RuleCompiler {
 public:
  RuleCompiler(std::string_view ellipsis, Data literals) : ellipsis_(ellipsis), literals_(literals) {}

  SyntaxRule compile(const Datum& source, const Datum& result) {
    if (!source.isCombination() || source.items.empty()) {
      failSyntax(source.span, "A pattern is a list that starts with the macro's name, or with `_`.");
    }
    SyntaxPattern operands = sequence(source, 1, 0);
    return {&source, std::move(operands), fill(result, 0, false)};
  }

 private:
  struct Variable {
    uint32_t number = 0;
    uint32_t depth = 0;
  };

  bool isLiteral(const Datum& name) const {
    return std::any_of(literals_.begin(), literals_.end(), [&](const Datum& literal) {
      return literal.text == name.text && literal.context == name.context;
    });
  }
  bool isEllipsis(const Datum& datum) const { return datum.isSymbol(ellipsis_) && !isLiteral(datum); }
  uint32_t variableCount() const { return static_cast<uint32_t>(variables_.size()); }

  [[noreturn]] void failOnStrayEllipsis(const Datum& ellipsis, std::string_view what) const {
    failSyntax(ellipsis.span, phrase("`{}` must follow a {} inside a list.", ellipsis_, what));
  }

  SyntaxPattern pattern(const Datum& source, uint32_t depth) {
    using Kind = SyntaxPattern::Kind;
    if (source.isCompound()) return sequence(source, 0, depth);
    SyntaxPattern made = {Kind::Constant, &source, variableCount(), variableCount()};
    if (!source.isSymbol() || isKeywordArgument(source)) return made;
    if (isEllipsis(source)) failOnStrayEllipsis(source, "pattern");
    made.kind = isLiteral(source) ? Kind::Literal : source.text == "_" ? Kind::Anything : Kind::Variable;
    if (made.kind != Kind::Variable) return made;
    if (!variables_.emplace(keyOf(source), Variable{made.endOfVariables++, depth}).second) {
      failSyntax(source.span, phrase("`{}` stands twice in this pattern.", excerpt(source.text)),
                 "If it is a word to be written as it is, list it among the literals, after `syntax-rules`.");
    }
    return made;
  }

  SyntaxPattern sequence(const Datum& source, size_t first, uint32_t depth) {
    SyntaxPattern made = {SyntaxPattern::Kind::Sequence, &source, variableCount()};
    const size_t properEnd = source.items.size() - (source.kind == Datum::Kind::DottedList ? 1 : 0);
    for (size_t i = first; i < source.items.size(); ++i) {
      const bool repeats = i + 1 < properEnd && isEllipsis(source.items[i + 1]);
      if (repeats && made.repeated) {
        failSyntax(source.items[i + 1].span,
                   phrase("A list in a pattern can have only one `{}`.", ellipsis_));
      }
      if (repeats) made.repeated = made.items.size();
      made.items.push_back(pattern(source.items[i], depth + (repeats ? 1 : 0)));
      if (repeats) ++i;
    }
    made.endOfVariables = variableCount();
    return made;
  }

  // Inside `(... template)` an ellipsis is `escaped`, and is a name like any other.
  SyntaxTemplate fill(const Datum& source, uint32_t ellipses, bool escaped) {
    if (!escaped && source.isList() && source.items.size() == 2 && isEllipsis(source.items[0])) {
      return fill(source.items[1], ellipses, true);
    }
    if (!escaped && isEllipsis(source)) failOnStrayEllipsis(source, "template");
    SyntaxTemplate made = {&source};
    if (const auto found = variables_.find(keyOf(source)); source.isSymbol() && found != variables_.end()) {
      const auto [number, depth] = found->second;
      if (depth > ellipses) {
        failSyntax(source.span,
                   phrase("`{}` has more `{}` after it in the pattern than it has here.",
                          excerpt(source.text), ellipsis_),
                   phrase("It stands for many things, so write `{}` after it.", ellipsis_));
      }
      made.occurrence = occurrences_.emplace_back(SyntaxTemplate::Occurrence{number, depth, ellipses});
    }
    const size_t properEnd = source.items.size() - (source.kind == Datum::Kind::DottedList ? 1 : 0);
    for (size_t i = 0; i < source.items.size();) {
      uint32_t following = 0;
      while (!escaped && i + following + 1 < properEnd && isEllipsis(source.items[i + following + 1]))
        ++following;
      made.items.push_back(repeatedItem(source.items[i], ellipses, following, escaped));
      i += following + 1;
    }
    return made;
  }

  SyntaxTemplate repeatedItem(const Datum& source, uint32_t outer, uint32_t following, bool escaped) {
    const size_t firstInside = occurrences_.size();
    SyntaxTemplate made = fill(source, outer + following, escaped);
    for (uint32_t level = outer; level < outer + following; ++level) {
      std::vector<SyntaxTemplate::Occurrence>& stepped = made.repetitions.emplace_back();
      for (size_t i = firstInside; i < occurrences_.size(); ++i) {
        if (occurrences_[i].ellipses - occurrences_[i].depth <= level) stepped.push_back(occurrences_[i]);
      }
      if (!stepped.empty()) continue;
      failSyntax(source.span,
                 phrase("Nothing in this is repeated in the pattern, so `{}` cannot follow it.", ellipsis_));
    }
    return made;
  }

  std::string_view ellipsis_;
  Data literals_;
  std::unordered_map<std::string, Variable> variables_;
  std::vector<SyntaxTemplate::Occurrence> occurrences_;
};

}  // namespace

std::vector<SyntaxRule> compileSyntaxRules(const Datum& syntaxRules) {
  // R7RS lets another name stand for the ellipsis.
  const bool namesEllipsis = syntaxRules.items[1].isSymbol() && syntaxRules.items.size() > 2;
  const size_t literalsAt = namesEllipsis ? 2 : 1;
  const Data literals =
      expectList(syntaxRules, syntaxRules.items[literalsAt], "its literals, if only `()`").items;
  for (const Datum& literal : literals) {
    if (!literal.isSymbol())
      failForm(syntaxRules, literal, "A literal must be a name. Is the `()` before the rules missing?");
  }
  const std::string_view ellipsis = namesEllipsis ? std::string_view(syntaxRules.items[1].text) : "...";
  std::vector<SyntaxRule> rules;
  for (const Datum& rule : after(syntaxRules, literalsAt + 1)) {
    expectTwo(syntaxRules, rule, "a pattern and a template");
    rules.push_back(RuleCompiler(ellipsis, literals).compile(rule.items[0], rule.items[1]));
  }
  return rules;
}

SyntaxRule compileSyntaxRule(const Datum& pattern, const Datum& result) {
  return RuleCompiler("...", {}).compile(pattern, result);
}

}  // namespace ribcage::course
