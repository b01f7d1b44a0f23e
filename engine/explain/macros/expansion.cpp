#include "explain/macros/expansion.hpp"

#include <map>

#include "core/node_text.hpp"
#include "explain/substitution/term_steps.hpp"
#include "rewrite/print/s_expression.hpp"
#include "syntax/json.hpp"

namespace ribcage {
namespace {

using rewrite::SExpression;

constexpr uint32_t kShownParts = 3000;
constexpr uint32_t kShownDepth = 60;

class ExpansionWriter {
 public:
  ExpansionWriter(const Program& program, bool expandsAll) : program_(program) {
    if (!expandsAll) return;
    for (const Expansion& expansion : program.expansions) results_[expansion.use] = expansion.result;
  }

  rewrite::MarkedText write(const Datum& form, uint32_t width) {
    rewrite::Layout layout;
    rewrite::write(layout, convert(form, 0));
    return layout.render(width);
  }

 private:
  SExpression convert(const Datum& form, uint32_t depth) {
    const Datum* whole = &form;
    for (auto found = results_.find(whole); found != results_.end(); found = results_.find(whole))
      whole = found->second;
    if (whole->isSymbol()) {
      return {.text = spellingOf(program_, *whole),
              .mark = whole->context != 0 ? rewrite::Mark::Changed : rewrite::Mark::None};
    }
    if (whole->isCompound() && (depth == kShownDepth || parts_ + whole->items.size() > kShownParts))
      return {rewrite::kEllipsis};
    parts_ += whole->items.size();
    return rewrite::toSExpression(*whole, [&](const Datum& part) { return convert(part, depth + 1); });
  }

  const Program& program_;
  std::map<const Datum*, const Datum*> results_;
  size_t parts_ = 0;
};

bool surrounds(const Program& program, Span span, const std::string& file, Position place) {
  const SourceFile& source = program.sources[span.file];
  const auto order = [](Position position) { return std::pair(position.line, position.column); };
  return source.name() == file && order(source.position(span.begin)) <= order(place) &&
         order(place) < order(source.position(span.end));
}

}  // namespace

std::string expansionJson(const Request& request, const std::string& file, Position place, uint32_t width) {
  const Loaded loaded = load(request);
  const Program& program = *loaded.program;
  const Expansion* chosen = nullptr;
  // A form may be expanded twice, and then it is the second result that was translated.
  for (const Expansion& expansion : program.expansions) {
    const Datum& use = *expansion.use;
    if (use.context != 0 || !surrounds(program, use.span, file, place)) continue;
    if (chosen == nullptr || chosen->use->span.contains(use.span)) chosen = &expansion;
  }
  if (chosen == nullptr) return "null";
  Json json;
  json.beginObject().field("name", chosen->use->items[0].text);
  json.key("range")
      .range(program.sources, chosen->use->span)
      .key("rule")
      .range(program.sources, chosen->rule);
  writeMarkedText(json.key("once"), ExpansionWriter(program, false).write(*chosen->result, width));
  writeMarkedText(json.key("whole"), ExpansionWriter(program, true).write(*chosen->result, width));
  return json.endObject().take();
}

}  // namespace ribcage
