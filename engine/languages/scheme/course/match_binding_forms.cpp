// `match-let`, `match-define` and their kin, where a value that does not match is an error.
#include "languages/scheme/course/match_patterns.hpp"

namespace ribcage::course {
namespace {

// In `match-let-values` and its like, a list of patterns stands where the others have one.
bool bindsSeveralValues(const Translator& t, const Datum& form) {
  return t.formOf(form)->keyword.ends_with("-values");
}

Data patternBindings(const Datum& form, size_t index) {
  const Data bindings = expectList(form, form.items[index], "its bindings").items;
  for (const Datum& binding : bindings) expectTwo(form, binding, "a pattern and an expression");
  return bindings;
}

// The list of all the bindings' values is matched against a list of all their patterns. A binding is any list
// that ends in a pattern and an expression, as `match-define` does.
const Datum& patternOfBindings(Translator& t, const Datum& form, Data bindings) {
  std::vector<Datum> patterns;
  for (const Datum& binding : bindings) {
    const Data own = Data(binding.items).last(2).first(1);
    for (const Datum& pattern :
         bindsSeveralValues(t, form) ? Data(expectList(form, own[0], "its patterns").items) : own) {
      patterns.push_back(pattern);
    }
  }
  return patternForEach(t, std::move(patterns), form.items[1].span);
}

Node* valuesOfBindings(Translator& t, const Datum& form, Data bindings) {
  const bool several = bindsSeveralValues(t, form);
  Nodes values;
  for (const Datum& binding : bindings) {
    Node* value = t.expression(binding.items.back());
    const size_t count = Data(binding.items).last(2)[0].items.size();
    values.push_back(several ? t.builtins.apply("%values->list", {value, t.make.number(count)}) : value);
  }
  return t.builtins.apply(several ? "append" : "list", std::move(values));
}

// A pattern that a list of values must match, and the frames in which the outcome is in sight.
class Destructuring {
 public:
  Destructuring(Translator& t, const Datum& form, Data bindings, Node* values)
      : pattern(t, patternOfBindings(t, form, bindings)), matched(t.make.hiddenScope({"%matched"})) {
    Scope* subject = t.make.hiddenScope({"%subject"});
    Node* attempt = t.make.node(
        NodeKind::Or, {pattern.test(t.make.slot(subject)), noMatchFor(t, form, t.make.slot(subject))});
    whole_ = t.make.let(subject, {values}, t.make.let(matched, {attempt}, nullptr));
  }

  Node* around(Node* body) const {
    whole_->body()->children.back() = body;
    return whole_;
  }

  Pattern pattern;
  Scope* matched;

 private:
  Node* whole_;
};

Node* destructure(Translator& t, const Datum& form, Data bindings, Node* values, Data body) {
  const Destructuring step(t, form, bindings, values);
  return step.around(matchedBody(t, form, form.span, step.pattern, step.matched, body));
}

Node* namedMatchLet(Translator& t, const Datum& form) {
  if (form.items.size() < 4) failForm(form, form, "This named `match-let` needs bindings and a body.");
  const Data bindings = patternBindings(form, 2);
  Scope* self = t.scopeOf({&form.items[1]}, "");
  Nodes call{t.make.slot(self)};
  for (const Datum& binding : bindings) call.push_back(t.expression(binding.items[1]));
  Scope* scope = unnamedParameters(t, form, bindings.size());
  t.names.enter(self);
  Node* loop =
      t.make.lambda(scope, destructure(t, form, bindings, listOfParameters(t, scope), after(form, 3)));
  t.names.leave();
  loop->name = form.items[1].text;
  Node* letrec = t.make.let(self, {t.make.shown(loop, form)},
                            t.make.shown(t.make.node(NodeKind::Call, std::move(call)), form));
  letrec->kind = NodeKind::Letrec;
  return t.make.shown(letrec, form);
}

Node* matchLet(Translator& t, const Datum& form) {
  if (form.items[1].isSymbol() && !bindsSeveralValues(t, form)) return namedMatchLet(t, form);
  const Data bindings = patternBindings(form, 1);
  return destructure(t, form, bindings, valuesOfBindings(t, form, bindings), after(form, 2));
}

Node* matchLetInTurn(Translator& t, const Datum& form) {
  const Data bindings = patternBindings(form, 1);
  if (bindings.empty()) return t.sequence(after(form, 2));
  Node* whole = nullptr;
  Node** hole = &whole;
  for (size_t i = 0; i < bindings.size(); ++i) {
    const Data one = bindings.subspan(i, 1);
    const Destructuring step(t, form, one, valuesOfBindings(t, form, one));
    Scope* scope = t.scopeOf(step.pattern.names(), "");
    Node* frame = t.make.shown(t.make.let(scope, step.pattern.valuesFrom(step.matched), nullptr), form);
    t.names.enter(scope);
    *hole = step.around(frame);
    hole = &frame->children.back();
  }
  *hole = t.body(after(form, 2));
  for (size_t i = 0; i < bindings.size(); ++i) t.names.leave();
  return whole;
}

void declarePatternNames(Translator& t, const Datum& form, Data bindings) {
  const NodeMaker::Within within(t.make, form);
  const Pattern pattern(t, patternOfBindings(t, form, bindings), Pattern::Use::NamesOnly);
  for (const Datum* name : pattern.names()) t.names.declare(*name);
}

Node* definePatternNames(Translator& t, const Datum& form, const Datum& binding) {
  const Destructuring step(t, form, {&binding, 1}, valuesOfBindings(t, form, {&binding, 1}));
  Nodes definitions{t.make.nothing()};
  for (Node* value : step.pattern.valuesFrom(step.matched))
    definitions.push_back(defineAt(t, form, binding, *step.pattern.names()[definitions.size() - 1], value));
  return step.around(t.make.node(NodeKind::Sequence, std::move(definitions)));
}

void declareMatched(Translator& t, const Datum& form) { declarePatternNames(t, form, {&form, 1}); }
Node* matchDefine(Translator& t, const Datum& form) { return definePatternNames(t, form, form); }

Node* matchLetrec(Translator& t, const Datum& form) {
  const Data bindings = patternBindings(form, 1);
  Scope* scope = t.scopeOf({}, "");
  t.names.enter(scope);
  declarePatternNames(t, form, bindings);
  Nodes parts;
  for (const Datum& binding : bindings) parts.push_back(definePatternNames(t, form, binding));
  parts.push_back(t.sequence(after(form, 2)));
  t.names.leave();
  return t.make.shown(t.make.let(scope, {}, t.make.node(NodeKind::Sequence, std::move(parts))), form);
}

constexpr std::string_view kMatchLetUsage = "((pattern expression) …) body";
constexpr std::string_view kMatchValuesUsage = "(((pattern …) expression) …) body";

constexpr Form kMatchBindingForms[] = {
    {"match-let", 2, kMany, kMatchLetUsage, matchLet},
    {"match-let*", 2, kMany, kMatchLetUsage, matchLetInTurn},
    {"match-letrec", 2, kMany, kMatchLetUsage, matchLetrec},
    {"match-let-values", 2, kMany, kMatchValuesUsage, matchLet},
    {"match-let*-values", 2, kMany, kMatchValuesUsage, matchLetInTurn},
    {"match-letrec-values", 2, kMany, kMatchValuesUsage, matchLetrec},
    {"match-define", 2, 2, "pattern expression", matchDefine, declareMatched},
    {"match-define-values", 2, 2, "(pattern …) expression", matchDefine, declareMatched},
};

}  // namespace

FormTable matchBindingForms() { return kMatchBindingForms; }

}  // namespace ribcage::course
