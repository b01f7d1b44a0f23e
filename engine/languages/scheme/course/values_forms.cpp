// Defining and assigning several names at once.
#include "languages/scheme/course/forms.hpp"

namespace ribcage::course {
namespace {

// `(a b)`, or as in R7RS with a last name for the remaining values: `(a . rest)`, `all`.
Data receivingNames(const Datum& form, const Datum& names) {
  if (!names.isSymbol() && !names.isCombination()) expectList(form, names, "its names");
  const Data all = names.isSymbol() ? Data(&names, 1) : Data(names.items);
  for (const Datum& name : all) expectName(form, name);
  return all;
}

Node* receiveInto(Translator& t, const Datum& form, const Datum& source, const Datum& names,
                  const Datum& producer, bool assigns) {
  const Data all = receivingNames(form, names);
  Scope* values = t.make.hiddenScope({"%values"});
  Nodes operands{t.expression(producer)};
  if (names.isList()) operands.push_back(t.make.number(all.size()));
  Node* list = t.builtins.apply("%values->list", std::move(operands));
  if (!names.isList()) list = t.builtins.apply("%gather-rest", {list, t.make.number(all.size() - 1)});
  Nodes parts{t.make.nothing()};
  for (size_t i = 0; i < all.size(); ++i) {
    Node* value = t.builtins.apply("list-ref", {t.make.slot(values), t.make.number(i)});
    parts.push_back(assigns ? t.make.shown(t.assignment(all[i], value), form)
                            : defineAt(t, form, source, all[i], value));
  }
  return t.make.let(values, {list}, t.make.node(NodeKind::Sequence, std::move(parts)));
}

void declareValues(Translator& t, const Datum& form) {
  for (const Datum& name : receivingNames(form, form.items[1])) t.names.declare(name);
}

Node* defineValues(Translator& t, const Datum& form) {
  return receiveInto(t, form, form, form.items[1], form.items[2], false);
}

Node* assignValues(Translator& t, const Datum& form) {
  return receiveInto(t, form, form, expectList(form, form.items[1], "its names"), form.items[2], true);
}

Node* letrecValues(Translator& t, const Datum& form) {
  const Data bindings = expectList(form, form.items[1], "its bindings").items;
  Scope* scope = t.scopeOf({}, "");
  t.names.enter(scope);
  for (const Datum& binding : bindings) {
    for (const Datum& name :
         receivingNames(form, expectTwo(form, binding, "names and an expression").items[0]))
      t.names.declare(name);
  }
  Nodes parts;
  for (const Datum& binding : bindings)
    parts.push_back(receiveInto(t, form, binding, binding.items[0], binding.items[1], false));
  parts.push_back(t.sequence(after(form, 2)));
  t.names.leave();
  return t.make.shown(t.make.let(scope, {}, t.make.node(NodeKind::Sequence, std::move(parts))), form);
}

constexpr Form kValuesForms[] = {
    {"define-values", 2, 2, "(name …) expression", defineValues, declareValues},
    {"set!-values", 2, 2, "(name …) expression", assignValues},
    {"letrec-values", 2, kMany, "(((name …) expression) …) body", letrecValues},
};

}  // namespace

FormTable valuesForms() { return kValuesForms; }

}  // namespace ribcage::course
