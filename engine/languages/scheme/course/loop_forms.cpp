// Racket's `for` loops. Each is a fold over its sequences, by `%iterate` in library/loops.scm.
#include "languages/scheme/course/forms.hpp"
#include "syntax/messages.hpp"

namespace ribcage::course {
namespace {

struct Collector {
  std::string_view suffix;
  Datum::Kind startKind;
  const char* start;
  std::string_view keep;  // takes the result so far and the body's value
  std::string_view finish;
};

constexpr Collector kCollectors[] = {
    {"/list", Datum::Kind::List, "", "%keep-all", "reverse"},
    {"/vector", Datum::Kind::List, "", "%keep-all", "%reverse->vector"},
    {"/hash", Datum::Kind::List, "", "%keep-all", "%reverse->hash"},
    {"/sum", Datum::Kind::Number, "0", "+", "identity"},
    {"/product", Datum::Kind::Number, "1", "*", "identity"},
    {"/and", Datum::Kind::Boolean, "#t", "%keep-while-true", "identity"},
    {"/or", Datum::Kind::Boolean, "#f", "%keep-first-true", "identity"},
    {"/first", Datum::Kind::Boolean, "#f", "%keep-first", "identity"},
    {"/last", Datum::Kind::Boolean, "#f", "%keep-last", "identity"},
    {"/fold", Datum::Kind::Void, "", "%keep-last", "identity"},
    {"", Datum::Kind::Void, "", "%keep-none", "identity"},
};

class Loop {
 public:
  Loop(Translator& translator, const Datum& form)
      : t_(translator), form_(form), keyword_(translator.formOf(form)->keyword) {
    while (!keyword_.ends_with(collector_->suffix)) ++collector_;
  }

  Node* translate() {
    const bool folds = collector_->suffix == "/fold";
    Node* start = t_.make.constant({collector_->startKind, {}, collector_->start});
    if (folds) {
      Nodes starts;
      for (const Datum& binding : expectList(form_, form_.items[1], "its accumulators").items) {
        accumulators_.push_back(
            &expectName(form_, expectTwo(form_, binding, "a name and a first value").items[0]));
        starts.push_back(t_.expression(binding.items[1]));
      }
      start = t_.builtins.apply("values", std::move(starts));
    }
    const size_t clausesAt = folds ? 2 : 1;
    body_ = after(form_, clausesAt + 1);
    Node* result = iterate(expectList(form_, form_.items[clausesAt], "its clauses").items, start);
    return t_.builtins.apply(collector_->finish, {t_.builtins.apply("%result-of", {result})});
  }

 private:
  // A visible frame for the names and the accumulators around what the remaining clauses do.
  Node* iterate(Data clauses, Node* soFar) {
    if (++depth_ > t_.program.limits.nesting / 4) failNesting(form_.span, t_.program.limits);
    Scope* step = t_.make.hiddenScope({"%result"});
    Nodes operands{nullptr, soFar};
    std::vector<const Datum*> names;
    Nodes values;
    const bool nests = keyword_.starts_with("for*");
    for (; !clauses.empty() && !isKeywordArgument(clauses[0]) && (!nests || names.empty());
         clauses = clauses.subspan(1)) {
      const Datum& clause = expectTwo(form_, clauses[0], "a name and a sequence");
      operands.push_back(t_.expression(clause.items[1]));
      step->binders.push_back({"%item" + std::to_string(step->parameters), clause.span});
      bind(clause.items[0], step, step->parameters++, names, values);
    }
    Scope* scope = t_.scopeOf(names, "loop");
    t_.names.enter(scope);
    Node* round =
        t_.make.shown(t_.make.let(scope, std::move(values), withAccumulators(clauses, step)), form_);
    t_.names.leave();
    operands[0] = t_.make.lambda(step, round);
    return t_.make.shown(t_.builtins.apply("%iterate", std::move(operands)), form_);
  }

  void bind(const Datum& target, const Scope* step, size_t index, std::vector<const Datum*>& names,
            Nodes& values) {
    if (!target.isList()) {
      names.push_back(&expectName(form_, target));
      values.push_back(t_.make.slot(step, index));
    }
    for (size_t i = 0; i < target.items.size(); ++i) {
      names.push_back(&expectName(form_, target.items[i]));
      values.push_back(nthValue(t_.make.slot(step, index), i, target.items.size()));
    }
  }

  Node* nthValue(Node* all, size_t index, size_t count) {
    return t_.builtins.apply("list-ref", {t_.builtins.apply("%values->list", {all, t_.make.number(count)}),
                                          t_.make.number(index)});
  }

  Node* withAccumulators(Data clauses, const Scope* step) {
    if (accumulators_.empty()) return filtered(clauses, step);
    Nodes values;
    for (size_t i = 0; i < accumulators_.size(); ++i)
      values.push_back(nthValue(t_.make.slot(step), i, accumulators_.size()));
    Scope* scope = t_.scopeOf(accumulators_, "loop");
    t_.names.enter(scope);
    Node* frame = t_.make.shown(t_.make.let(scope, std::move(values), filtered(clauses, step)), form_);
    t_.names.leave();
    return frame;
  }

  Node* filtered(Data clauses, const Scope* step) {
    if (clauses.empty()) return t_.builtins.apply(collector_->keep, {t_.make.slot(step), t_.sequence(body_)});
    const Datum& word = clauses[0];
    if (!isKeywordArgument(word)) return iterate(clauses, t_.make.slot(step));
    if (!word.isSymbol("#:when") && !word.isSymbol("#:unless") && !word.isSymbol("#:break")) {
      failUnsupported(word.span, phrase("`{}` in a loop", excerpt(word.text)));
    }
    if (clauses.size() < 2) failForm(form_, word, phrase("`{}` needs a test after it.", word.text));
    if (++depth_ > t_.program.limits.nesting / 4) failNesting(word.span, t_.program.limits);
    Nodes parts{
        t_.expression(clauses[1]), filtered(clauses.subspan(2), step),
        word.isSymbol("#:break") ? t_.builtins.apply("%stop", {t_.make.slot(step)}) : t_.make.slot(step)};
    if (!word.isSymbol("#:when")) std::swap(parts[1], parts[2]);
    return t_.make.shown(t_.make.node(NodeKind::If, std::move(parts)), form_);
  }

  Translator& t_;
  const Datum& form_;
  std::string_view keyword_;
  const Collector* collector_ = kCollectors;
  std::vector<const Datum*> accumulators_;
  Data body_;
  uint32_t depth_ = 0;
};

Node* loop(Translator& t, const Datum& form) { return Loop(t, form).translate(); }

constexpr Form loopNamed(std::string_view keyword) {
  return {keyword, 2, kMany, "((name sequence) …) body", loop};
}
constexpr std::string_view kFoldUsage = "((accumulator first) …) ((name sequence) …) body";

constexpr Form kLoopForms[] = {
    loopNamed("for"),
    loopNamed("for*"),
    loopNamed("for/list"),
    loopNamed("for*/list"),
    loopNamed("for/vector"),
    loopNamed("for*/vector"),
    loopNamed("for/hash"),
    loopNamed("for/sum"),
    loopNamed("for*/sum"),
    loopNamed("for/product"),
    loopNamed("for/and"),
    loopNamed("for*/and"),
    loopNamed("for/or"),
    loopNamed("for*/or"),
    loopNamed("for/first"),
    loopNamed("for*/first"),
    loopNamed("for/last"),
    {"for/fold", 3, kMany, kFoldUsage, loop},
    {"for*/fold", 3, kMany, kFoldUsage, loop},
};

}  // namespace

FormTable loopForms() { return kLoopForms; }

}  // namespace ribcage::course
