// Choosing and sequencing.
#include <algorithm>
#include <functional>

#include "languages/scheme/course/forms.hpp"
#include "syntax/messages.hpp"

namespace ribcage::course {
namespace {

Node* conditional(Translator& t, const Datum& form) {
  Nodes parts = t.expressions(after(form, 1));
  if (parts.size() == 2) parts.push_back(t.make.nothing());
  return t.make.shown(t.make.node(NodeKind::If, std::move(parts)), form, Role::Whole);
}

template <bool runsIfTrue>
Node* oneArmed(Translator& t, const Datum& form) {
  Nodes parts{t.expression(form.items[1]), t.sequence(after(form, 2)), t.make.nothing()};
  if (!runsIfTrue) std::swap(parts[1], parts[2]);
  return t.make.shown(t.make.node(NodeKind::If, std::move(parts)), form, Role::Shorthand);
}

template <NodeKind kind>
Node* overOperands(Translator& t, const Datum& form) {
  return t.make.shown(t.make.node(kind, t.expressions(after(form, 1))), form, Role::Whole);
}

Node* begin(Translator& t, const Datum& form) {
  const Data parts = after(form, 1);
  if (parts.empty()) return t.make.nothing();
  Node* inner = t.sequence(parts);
  const bool isBareBody = inner->kind == NodeKind::Sequence && inner->origin.form == &form;
  return t.make.shown(isBareBody ? inner : t.make.node(NodeKind::Sequence, {inner}), form, Role::Whole);
}

Node* beginKeepingFirst(Translator& t, const Datum& form) {
  Scope* first = t.make.hiddenScope({"%first"});
  Node* value = t.builtins.apply("%keep-values", {t.expression(form.items[1])});
  Nodes rest = t.expressions(after(form, 2));
  rest.push_back(t.builtins.apply("%give-values", {t.make.slot(first)}));
  return t.make.let(first, {value}, t.make.shown(t.make.node(NodeKind::Sequence, std::move(rest)), form));
}

bool isElseClause(Translator& t, const Datum& form, const Datum& clause, Data clauses) {
  if (expectList(form, clause, "a clause").items.empty()) failForm(form, clause, "This clause is empty.");
  if (!t.names.isKeyword(clause.items[0], "else")) return false;
  if (&clause != &clauses.back()) {
    failSyntax(clause.span, "The `else` clause must be the last.",
               "Is a closing parenthesis missing after it?");
  }
  if (clause.items.size() == 1) failForm(form, clause, "This `else` clause has no expression.");
  return true;
}

// A clause whose test's value is wanted, `(test)` or `(test => receiver)`, ends one Cond, and those after it
// go into a Cond of their own. `otherwise` makes what is done when no clause is chosen.
Node* chooseClause(Translator& t, const Datum& form, Data clauses, Role plainRole,
                   const std::function<Node*()>& otherwise) {
  Node* whole = nullptr;
  Node** hole = &whole;
  Nodes branches;
  // Each puts the plain clauses so far, and then `last`, into the hole.
  const auto finish = [&](Node* last, bool isPlain = true) {
    branches.push_back(last);
    const Role role = isPlain && whole == nullptr ? plainRole : Role::Plumbing;
    *hole = t.make.shown(t.make.node(NodeKind::Cond, std::exchange(branches, {})), form, role);
  };
  const auto fill = [&](Node* last) {
    if (!branches.empty()) return finish(last, false);
    *hole = last;
  };
  for (const Datum& clause : clauses) {
    if (isElseClause(t, form, clause, clauses)) {
      finish(t.sequence(after(clause, 1)));
      return whole;
    }
    Node* test = t.expression(clause.items[0]);
    if (clause.items.size() == 1) {
      Node* either = t.make.shown(t.make.node(NodeKind::Or, {test, nullptr}), form);
      fill(either);
      hole = &either->children.back();
    } else if (t.names.isKeyword(clause.items[1], "=>")) {
      if (clause.items.size() != 3) failForm(form, clause, "After `=>` comes one procedure.");
      Scope* tested = t.make.hiddenScope({"%tested"});
      Node* value = t.make.slot(tested);
      value->span = test->span;
      Node* call = t.make.node(NodeKind::Call, {t.expression(clause.items[2]), t.make.slot(tested)});
      t.make.visible(call, Role::Plumbing, clause.span);
      call->form = "=>";
      Node* choice = t.make.shown(t.make.node(NodeKind::If, {value, call, nullptr}), form);
      fill(t.make.let(tested, {test}, choice));
      hole = &choice->children.back();
    } else {
      branches.push_back(test);
      branches.push_back(t.sequence(after(clause, 1)));
    }
  }
  if (whole == nullptr) {
    finish(otherwise());
  } else {
    fill(otherwise());
  }
  return whole;
}

Node* cond(Translator& t, const Datum& form) {
  return chooseClause(t, form, after(form, 1), Role::Whole, [&] { return t.make.nothing(); });
}

// (%guard (lambda (raised raise-again) (let ((name raised)) (cond clause … (else (raise-again))))) body)
Node* guard(Translator& t, const Datum& form) {
  const Datum& catcher = expectList(form, form.items[1], "a name and clauses");
  const Datum& name = expectName(form, catcher.items.empty() ? catcher : catcher.items[0]);
  Scope* caught = t.make.hiddenScope({"%raised", "%raise-again"});
  Scope* scope = t.scopeOf({&name}, "");
  t.names.enter(scope);
  Node* choice = chooseClause(t, form, after(catcher, 1), Role::Plumbing,
                              [&] { return t.make.node(NodeKind::Call, {t.make.slot(caught, 1)}); });
  t.names.leave();
  Node* frame = t.make.shown(t.make.let(scope, {t.make.slot(caught)}, choice), form);
  frame->span = catcher.span;
  return t.make.shown(
      t.builtins.apply("%guard", {t.make.lambda(caught, frame), t.make.thunk(t.sequence(after(form, 2)))}),
      form);
}

Node* caseOf(Translator& t, const Datum& form) {
  Scope* key = t.make.hiddenScope({"%key"});
  Node* value = t.expression(form.items[1]);
  Nodes branches;
  for (const Datum& clause : after(form, 2)) {
    if (!isElseClause(t, form, clause, form.items)) {
      const Datum& choices = expectList(form, clause.items[0], "the values to compare with");
      branches.push_back(t.builtins.apply("%one-of?", {t.make.slot(key), t.make.constant(choices)}));
      branches.back()->span = choices.span;
    }
    const bool passesKey = clause.items.size() == 3 && t.names.isKeyword(clause.items[1], "=>");
    branches.push_back(passesKey
                           ? t.make.node(NodeKind::Call, {t.expression(clause.items[2]), t.make.slot(key)})
                           : t.sequence(after(clause, 1)));
  }
  if (branches.size() % 2 == 0) branches.push_back(t.make.nothing());
  return t.make.let(key, {value}, t.make.shown(t.make.node(NodeKind::Cond, std::move(branches)), form));
}

Node* misplacedClausePart(Translator& /*translator*/, const Datum& form) {
  failSyntax(form.span, phrase("`{}` belongs in a clause of `cond`, `case` or `cases`.", form.items[0].text),
             "Is there a closing parenthesis too many, or too few, in the clause before it?");
}

constexpr Form kControlForms[] = {
    {"if", 2, 3, "test consequent alternative", conditional},
    {"cond", 0, kMany, "(test expression) … (else expression)", cond},
    {"and", 0, kMany, "expression …", overOperands<NodeKind::And>},
    {"or", 0, kMany, "expression …", overOperands<NodeKind::Or>},
    {"begin", 0, kMany, "expression …", begin},
    {"begin0", 1, kMany, "result expression …", beginKeepingFirst},
    {"when", 1, kMany, "test body", oneArmed<true>},
    {"unless", 1, kMany, "test body", oneArmed<false>},
    {"case", 1, kMany, "key ((datum …) expression) … (else expression)", caseOf},
    {"guard", 2, kMany, "(name (test expression) …) body", guard},
    {"else", 0, kMany, "expression", misplacedClausePart},
    {"=>", 0, kMany, "", misplacedClausePart},
};

}  // namespace

FormTable controlForms() { return kControlForms; }

}  // namespace ribcage::course
