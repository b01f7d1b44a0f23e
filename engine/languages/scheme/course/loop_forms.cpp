// Racket's `for` loops. Each is a fold over its sequences, by `%iterate` in library/loops.scm.
#include <algorithm>

#include "languages/scheme/course/forms.hpp"
#include "syntax/messages.hpp"

namespace ribcage::course {
namespace {

// What the result so far of a loop is.
enum class LoopKind : uint8_t {
  Effect,     // void: the body's values are dropped
  Collect,    // whatever its collector keeps
  Fold,       // a list of the accumulators' values
  Lists,      // the same, each a list in reverse
  FoldRight,  // a list of the rounds, last first, each a procedure of the accumulators' values
  Stream,     // not a result, but a procedure that gives the rest of the stream
};

// Each part names a built-in. With no `finish`, the result so far is the result.
struct Collector {
  std::string_view suffix;
  LoopKind kind;
  std::string_view start;  // takes nothing
  std::string_view keep;   // takes the result so far and the body's value
  std::string_view finish = {};
  size_t values = 0;  // if the body must give so many, which `keep` takes as a list
};

constexpr Collector kCollectors[] = {
    {"/list", LoopKind::Collect, "list", "%keep-all", "reverse"},
    {"/vector", LoopKind::Collect, "list", "%keep-all", "%reverse->vector"},
    {"/hash", LoopKind::Collect, "hash", "%keep-entry", {}, 2},
    {"/hasheq", LoopKind::Collect, "hasheq", "%keep-entry", {}, 2},
    {"/hasheqv", LoopKind::Collect, "hasheqv", "%keep-entry", {}, 2},
    {"/set", LoopKind::Collect, "set", "%add-member"},
    {"/seteq", LoopKind::Collect, "seteq", "%add-member"},
    {"/seteqv", LoopKind::Collect, "seteqv", "%add-member"},
    {"/mutable-set", LoopKind::Collect, "mutable-set", "%add-member"},
    {"/sum", LoopKind::Collect, "+", "+"},
    {"/product", LoopKind::Collect, "*", "*"},
    {"/and", LoopKind::Collect, "%start-true", "%keep-while-true"},
    {"/or", LoopKind::Collect, "%start-false", "%keep-first-true"},
    {"/first", LoopKind::Collect, "%start-false", "%keep-first"},
    {"/last", LoopKind::Collect, "%start-false", "%keep-last"},
    {"/fold", LoopKind::Fold, {}, "%keep-last"},
    {"/lists", LoopKind::Lists, {}, "%keep-each", "%reverse-each"},
    {"/foldr", LoopKind::FoldRight, "list", "%keep-all"},
    {"/stream", LoopKind::Stream, {}, {}},
    {"", LoopKind::Effect, "void", {}},
};
constexpr Collector kVectorOfLength = {"", LoopKind::Collect, {}, "%keep-while-room", "%padded->vector"};

// A clause, or something that acts as one before the end of the body.
struct LoopClause {
  enum class Kind : uint8_t { Sequence, When, Unless, Break, Final, Do };
  Kind kind;
  Data forms;  // the clause, the test, or what is done
};

class Loop {
 public:
  Loop(Translator& translator, const Datum& form)
      : t_(translator), form_(form), keyword_(translator.formOf(form)->keyword), rest_(after(form, 1)) {
    while (!keyword_.ends_with(collector_->suffix)) ++collector_;
  }

  Node* translate() {
    Node* first = start();
    readClauses();
    if (is(LoopKind::Stream)) return apply("%lazy-stream", {t_.make.thunk(iterate(clauses_, first))});
    Node* result = apply("%result-of", {iterate(clauses_, first)});
    if (!collector_->finish.empty()) result = apply(collector_->finish, {result});
    if (is(LoopKind::FoldRight)) result = apply("%run-rounds", {result, firstValues_});
    if (is(LoopKind::Effect) || is(LoopKind::Collect)) return result;
    if (finalResult_ == nullptr) return apply("apply", {t_.builtins.variable("values"), result});
    Scope* last = t_.make.hiddenScope({"%result"});
    Node* frame = enterAccumulators(last);
    return t_.make.let(last, {result}, leaveFrame(frame, t_.expression(*finalResult_)));
  }

 private:
  using Clauses = std::span<const LoopClause>;
  using Kind = LoopClause::Kind;
  using Names = std::vector<const Datum*>;

  bool is(LoopKind kind) const { return collector_->kind == kind; }
  Node* apply(std::string_view builtin, Nodes operands) {
    return t_.builtins.apply(builtin, std::move(operands));
  }

  // Takes a keyword and what follows it from the front of `forms`.
  const Datum* takeOption(Data& forms, std::string_view keyword) const {
    if (forms.empty() || !forms[0].isSymbol(keyword)) return nullptr;
    if (forms.size() < 2) failForm(form_, forms[0], phrase("`{}` needs something after it.", keyword));
    return &std::exchange(forms, forms.subspan(2))[1];
  }

  // Reads what comes before the clauses, and gives the first result so far.
  Node* start() {
    if (const Datum* length = collector_->suffix == "/vector" ? takeOption(rest_, "#:length") : nullptr) {
      const Datum* fill = takeOption(rest_, "#:fill");
      collector_ = &kVectorOfLength;
      return apply("%room-for",
                   {t_.expression(*length), fill != nullptr ? t_.expression(*fill) : t_.make.number(0)});
    }
    if (is(LoopKind::Stream)) return t_.builtins.variable("list");
    if (is(LoopKind::Fold) || is(LoopKind::Lists) || is(LoopKind::FoldRight)) readAccumulators();
    return collector_->start.empty() ? firstValues_ : apply(collector_->start, {});
  }

  void readAccumulators() {
    Nodes values;
    for (Data items = expectList(form_, rest_[0], "its accumulators").items; !items.empty();) {
      if (const Datum* result = takeOption(items, "#:result")) {
        finalResult_ = result;
        continue;
      }
      const Datum& item = items[0];
      if (isKeywordArgument(item)) failOnKeyword(item);
      const bool hasValue = !is(LoopKind::Lists);
      if (hasValue) expectTwo(form_, item, "a name and a first value");
      accumulators_.push_back(&expectName(form_, hasValue ? item.items[0] : item));
      values.push_back(hasValue ? t_.expression(item.items[1]) : apply("list", {}));
      items = items.subspan(1);
    }
    firstValues_ = apply("list", std::move(values));
    rest_ = rest_.subspan(1);
  }

  [[noreturn]] static void failOnKeyword(const Datum& word) {
    failUnsupported(word.span, phrase("`{}` in a loop", excerpt(word.text)));
  }

  // Reads a keyword and its operand from the front of `forms`.
  void readGuard(Data& forms) {
    static constexpr std::pair<std::string_view, Kind> kGuards[] = {{"#:when", Kind::When},
                                                                    {"#:unless", Kind::Unless},
                                                                    {"#:break", Kind::Break},
                                                                    {"#:final", Kind::Final},
                                                                    {"#:do", Kind::Do}};
    for (const auto& [keyword, kind] : kGuards) {
      const Datum* operand = takeOption(forms, keyword);
      if (operand == nullptr) continue;
      return clauses_.push_back({kind, kind == Kind::Do
                                           ? Data(expectList(form_, *operand, "what to do").items)
                                           : Data(operand, 1)});
    }
    failOnKeyword(forms[0]);
  }

  // Leaves the end of the body, which gives a round's value, in `rest_`.
  void readClauses() {
    if (rest_.empty()) failForm(form_, form_, "This loop needs clauses and a body.");
    for (Data items = expectList(form_, rest_[0], "its clauses").items; !items.empty();) {
      if (isKeywordArgument(items[0])) {
        readGuard(items);
      } else {
        clauses_.push_back({Kind::Sequence, {&expectTwo(form_, items[0], "a name and a sequence"), 1}});
        items = items.subspan(1);
      }
    }
    rest_ = rest_.subspan(1);
    for (size_t i = 0; i < rest_.size();) {
      if (rest_[i].isSymbol("#:break") || rest_[i].isSymbol("#:final")) {
        clauses_.push_back({Kind::Do, rest_.first(i)});
        rest_ = rest_.subspan(std::exchange(i, 0));
        readGuard(rest_);
      } else if (isKeywordArgument(rest_[i++])) {
        failForm(form_, rest_[i - 1], "The only keywords in the body of a loop are `#:break` and `#:final`.");
      }
    }
    if (rest_.empty()) failForm(form_, form_, "This loop needs an expression at the end of its body.");
  }

  void descend(Span span) {
    if (++depth_ > t_.program.limits.nesting / 4) failNesting(span, t_.program.limits);
  }

  Node* enterFrame(const Names& names, Nodes values) {
    Scope* scope = t_.scopeOf(names, "loop");
    t_.names.enter(scope);
    return t_.make.shown(t_.make.let(scope, std::move(values), nullptr), form_);
  }

  // With no frame, it gives the body.
  Node* leaveFrame(Node* frame, Node* body) {
    if (frame == nullptr) return body;
    t_.names.leave();
    frame->children.back() = body;
    return frame;
  }

  // Their values are the first slot of `holder`. A name of a clause hides an accumulator of the same name.
  Node* enterAccumulators(const Scope* holder, const Names& hiding = {}) {
    Names names;
    Nodes values;
    for (size_t i = 0; i < accumulators_.size(); ++i) {
      const auto isSame = [&](const Datum* name) { return keyOf(*name) == keyOf(*accumulators_[i]); };
      if (std::any_of(hiding.begin(), hiding.end(), isSame)) continue;
      names.push_back(accumulators_[i]);
      values.push_back(apply("list-ref", {t_.make.slot(holder), t_.make.number(i)}));
    }
    return accumulators_.empty() ? nullptr : enterFrame(names, std::move(values));
  }

  // One of the values of a sequence's item. Several are kept in a record, as a list.
  Node* valueIn(Node* item, size_t index, size_t count) {
    if (count == 1) return apply("identity", {item});
    return apply("list-ref", {apply("%field", {item, t_.make.number(0)}), t_.make.number(index)});
  }

  // Runs the leading sequences side by side, with a frame for the names around what the other clauses do.
  Node* iterate(Clauses clauses, Node* soFar) {
    const bool isOutermost = depth_ == 0;
    descend(form_.span);
    Scope* step = t_.make.hiddenScope({"%result"});
    Nodes operands{nullptr, nullptr, soFar};
    Datum counts = listAt({}, form_.span);
    Names names;
    Nodes values;
    const size_t most = keyword_.starts_with("for*") ? 1 : clauses.size();
    for (; !clauses.empty() && clauses[0].kind == Kind::Sequence && counts.items.size() < most;
         clauses = clauses.subspan(1)) {
      const Datum& clause = clauses[0].forms[0];
      const Data targets =
          clause.items[0].isList() ? Data(clause.items[0].items) : Data(clause.items).first(1);
      operands.push_back(t_.expression(clause.items[1]));
      counts.items.push_back({Datum::Kind::Number, clause.span, std::to_string(targets.size())});
      step->binders.push_back({"%item" + std::to_string(step->parameters++), clause.span});
      for (size_t i = 0; i < targets.size(); ++i) {
        names.push_back(&expectName(form_, targets[i]));
        Node* item = t_.make.slot(step, step->parameters - 1);
        values.push_back(clause.items[0].isList() ? valueIn(item, i, targets.size()) : item);
      }
    }
    Node* frame = enterFrame(names, std::move(values));
    Node* inner = is(LoopKind::FoldRight) ? nullptr : enterAccumulators(step, names);
    Node* round = leaveFrame(inner, guarded(clauses, step));
    operands[0] = t_.make.constant(std::move(counts));
    operands[1] = t_.make.lambda(step, leaveFrame(frame, round));
    Node* call = apply(is(LoopKind::Stream) ? "%iterate-lazily" : "%iterate", std::move(operands));
    // A visible call of the library is no tail call, and a stream may pass over any number of inner loops.
    return is(LoopKind::Stream) && !isOutermost ? call : t_.make.shown(call, form_);
  }

  Node* guarded(Clauses clauses, const Scope* step) {
    if (clauses.empty()) return lastIfFinal(step);
    const auto [kind, forms] = clauses[0];
    if (kind == Kind::Sequence) return iterate(clauses, t_.make.slot(step));
    if (forms.empty()) return guarded(clauses.subspan(1), step);
    descend(forms[0].span);
    if (kind == Kind::Do) {
      t_.names.enter(nullptr);
      Node* all = t_.make.node(NodeKind::Sequence, {t_.body(forms), guarded(clauses.subspan(1), step)});
      Scope* scope = t_.names.leave();
      if (scope == nullptr) return all;
      scope->hidden = t_.make.hiding;
      return t_.make.shown(t_.make.let(scope, {}, all), form_);
    }
    Node* test = t_.expression(forms[0]);
    if (kind == Kind::Final) {
      Scope* scope = finals_.emplace_back(t_.make.hiddenScope({"%final"}));
      return t_.make.let(scope, {test}, guarded(clauses.subspan(1), step));
    }
    Nodes parts{test, guarded(clauses.subspan(1), step), kind == Kind::Break ? stop(step) : skip(step)};
    if (kind != Kind::When) std::swap(parts[1], parts[2]);
    return t_.make.shown(t_.make.node(NodeKind::If, std::move(parts)), form_);
  }

  Node* stop(const Scope* step) {
    return is(LoopKind::Stream) ? apply("list", {}) : apply("%stop", {t_.make.slot(step)});
  }
  Node* skip(const Scope* step) {
    return is(LoopKind::Stream) ? t_.make.node(NodeKind::Call, {t_.make.slot(step)}) : t_.make.slot(step);
  }

  // A round for which a `#:final` test held is the last.
  Node* lastIfFinal(const Scope* step) {
    if (finals_.empty() && !is(LoopKind::Stream)) return kept(step);
    Nodes tests;
    for (const Scope* scope : finals_) tests.push_back(t_.make.slot(scope));
    Node* isFinal = t_.make.node(NodeKind::Or, std::move(tests));
    if (is(LoopKind::Stream))
      return apply("%stream-round", {isFinal, t_.make.thunk(t_.sequence(rest_)), t_.make.slot(step)});
    return apply("%stop-if", {isFinal, kept(step)});
  }

  // The result so far, once it has taken in the body's value.
  Node* kept(const Scope* step) {
    if (is(LoopKind::Effect))
      return t_.make.node(NodeKind::Sequence, {t_.sequence(rest_), t_.make.slot(step)});
    Scope* later = is(LoopKind::FoldRight) ? t_.make.hiddenScope({"%result"}) : nullptr;
    Node* frame = later != nullptr ? enterAccumulators(later) : nullptr;
    Node* value = t_.sequence(rest_);
    if (!is(LoopKind::Collect) || collector_->values > 0) {
      const size_t count = is(LoopKind::Collect) ? collector_->values : accumulators_.size();
      value = apply("%values->list", {value, t_.make.number(count)});
    }
    if (later != nullptr) value = t_.make.lambda(later, leaveFrame(frame, value));
    return apply(collector_->keep, {t_.make.slot(step), value});
  }

  Translator& t_;
  const Datum& form_;
  std::string_view keyword_;
  Data rest_;  // what has not been read
  const Collector* collector_ = kCollectors;
  Names accumulators_;
  Node* firstValues_ = nullptr;
  const Datum* finalResult_ = nullptr;
  std::vector<LoopClause> clauses_;
  std::vector<Scope*> finals_;  // each holds the value of a `#:final` test
  uint32_t depth_ = 0;
};

Node* loop(Translator& t, const Datum& form) { return Loop(t, form).translate(); }

constexpr Form loopNamed(std::string_view keyword) {
  if (keyword.ends_with("/lists")) return {keyword, 3, kMany, "(name …) ((name sequence) …) body", loop};
  if (keyword.ends_with("/fold") || keyword.ends_with("/foldr"))
    return {keyword, 3, kMany, "((accumulator first) …) ((name sequence) …) body", loop};
  return {keyword, 2, kMany, "((name sequence) …) body", loop};
}

constexpr Form kLoopForms[] = {
    // clang-format off
    loopNamed("for"), loopNamed("for*"),
    loopNamed("for/list"), loopNamed("for*/list"),
    loopNamed("for/vector"), loopNamed("for*/vector"),
    loopNamed("for/hash"), loopNamed("for*/hash"),
    loopNamed("for/hasheq"), loopNamed("for*/hasheq"),
    loopNamed("for/hasheqv"), loopNamed("for*/hasheqv"),
    loopNamed("for/set"), loopNamed("for*/set"),
    loopNamed("for/seteq"), loopNamed("for*/seteq"),
    loopNamed("for/seteqv"), loopNamed("for*/seteqv"),
    loopNamed("for/mutable-set"), loopNamed("for*/mutable-set"),
    loopNamed("for/sum"), loopNamed("for*/sum"),
    loopNamed("for/product"), loopNamed("for*/product"),
    loopNamed("for/and"), loopNamed("for*/and"),
    loopNamed("for/or"), loopNamed("for*/or"),
    loopNamed("for/first"), loopNamed("for*/first"),
    loopNamed("for/last"), loopNamed("for*/last"),
    loopNamed("for/fold"), loopNamed("for*/fold"),
    loopNamed("for/lists"), loopNamed("for*/lists"),
    loopNamed("for/foldr"), loopNamed("for*/foldr"),
    loopNamed("for/stream"), loopNamed("for*/stream"),
    // clang-format on
};

}  // namespace

FormTable loopForms() { return kLoopForms; }

}  // namespace ribcage::course
