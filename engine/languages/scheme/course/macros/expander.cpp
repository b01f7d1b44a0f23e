#include "languages/scheme/course/macros/expander.hpp"

#include "core/node_text.hpp"
#include "languages/scheme/course/macros/transcription.hpp"
#include "syntax/messages.hpp"

namespace ribcage::course {
namespace {

constexpr size_t kQuotedFormBytes = 60;
constexpr size_t kListedRules = 20;

[[noreturn]] void failOnNoRule(const Program& program, const Datum& use, const Macro& macro) {
  const std::string name = excerpt(use.items[0].text);
  std::string tried;
  for (size_t i = 0; i < macro.rules.size() && i < kListedRules; ++i) {
    const Datum& pattern = *macro.rules[i].source;
    tried += phrase(i == 0                       ? "`{}`"
                    : i + 1 < macro.rules.size() ? ", `{}`"
                                                 : " and `{}`",
                    oneLine(program, pattern, kQuotedFormBytes, {{pattern.items[0].id, name}}));
  }
  if (macro.rules.size() > kListedRules)
    tried += phrase(" and {} more", withCommas(macro.rules.size() - kListedRules));
  failSyntax(use.span,
             phrase("`{}` matches no rule of the macro `{}`.", oneLine(program, use, kQuotedFormBytes), name),
             phrase(macro.rules.empty()       ? "It has no rules."
                    : macro.rules.size() == 1 ? "Its rule is {}."
                                              : "The rules tried were {}.",
                    tried));
}

}  // namespace

const Macro& Expander::add(const Datum& definition, Macro macro) {
  return macros_.try_emplace(&definition, std::move(macro)).first->second;
}

const Datum& Expander::expandHead(const Datum& form) {
  const Datum* current = &form;
  while (!macros_.empty() && current->isCombination() && !current->items.empty() &&
         current->items[0].isSymbol()) {
    const Macro* macro = names_.meaningOf(current->items[0]).macro;
    if (macro == nullptr) break;
    current = &expand(*current, *macro);
  }
  return *current;
}

const Datum& Expander::expand(const Datum& use, const Macro& macro) {
  Transcription transcription(use, macro, names_, program_.limits, partsSoFar_);
  for (const SyntaxRule& rule : macro.rules) {
    std::optional<Datum> result = transcription.apply(rule);
    if (!result) continue;
    program_.expansions.push_back({&use, &program_.keep(std::move(*result)), rule.source->span});
    return *program_.expansions.back().result;
  }
  failOnNoRule(program_, use, macro);
}

void failOnDeepExpansion(Span use, uint32_t levels) {
  throw Diagnostic{
      .kind = ErrorKind::Limit,
      .message = phrase("This macro's expansion went past the expansion limit of {} levels of nesting.",
                        withCommas(levels)),
      .span = use,
      .hint = kEndlessExpansionHint,
      .limit = "expansion"};
}

}  // namespace ribcage::course
