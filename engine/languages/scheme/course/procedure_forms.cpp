// `define`, `lambda` and `set!`.
#include <functional>

#include "languages/scheme/course/forms.hpp"
#include "syntax/messages.hpp"

namespace ribcage::course {
namespace {

struct Parameters {
  std::vector<const Datum*> required;
  std::vector<const Datum*> optional;  // each is `(name default)`
  const Datum* rest = nullptr;
};

bool isCombination(const Datum& datum) { return datum.isList() || datum.kind == Datum::Kind::DottedList; }

Parameters readParameters(const Datum& form, const Datum& source, size_t first) {
  Parameters parameters;
  if (source.isSymbol()) parameters.rest = &source;
  if (source.isSymbol()) return parameters;
  if (!isCombination(source)) expectList(form, source, "the names of its parameters");
  Data items = after(source, first);
  if (!source.isList()) {
    parameters.rest = &expectName(form, items.back());
    items = items.first(items.size() - 1);
  }
  for (const Datum& item : items) {
    if (item.isSymbol("#!optional"))
      failUnsupported(item.span, "`#!optional`", "Write `[name default]` instead.");
    if (item.isList() && item.items.size() == 2 && item.items[0].isSymbol()) {
      parameters.optional.push_back(&item);
      continue;
    }
    if (!item.isSymbol()) failForm(form, item, "A parameter must be a name.");
    parameters.required.push_back(&expectName(form, item));
    if (!parameters.optional.empty())
      failForm(form, item, "A parameter after an optional one needs a default too.");
  }
  return parameters;
}

// Gives the body, once it knows the scope that its definitions join.
using Body = std::function<Node*(Scope&)>;

// The last parameter of `scope` is the list of the optional arguments. Each then gets a frame, as in `let*`.
Node* bindOptional(Translator& t, const Datum& form, const Parameters& parameters, const Scope* scope,
                   std::string_view name, const Body& body) {
  const size_t required = parameters.required.size();
  const size_t optional = parameters.optional.size();
  const auto given = [&] { return t.apply("length", {t.slot(scope, required)}); };
  Nodes frames;
  const auto bind = [&](const Datum& parameter, Node* value) {
    frames.push_back(t.shown(t.let(t.scopeOf({&parameter}, ""), {value}, nullptr), form));
    t.enter(*frames.back()->scope);
  };
  for (size_t i = 0; i < optional; ++i) {
    const Datum& parameter = *parameters.optional[i];
    bind(parameter.items[0],
         t.node(NodeKind::If, {t.apply(">", {given(), t.number(i)}),
                               t.apply("list-ref", {t.slot(scope, required), t.number(i)}),
                               t.expression(parameter.items[1])}));
  }
  if (parameters.rest != nullptr) {
    bind(*parameters.rest,
         t.apply("list-tail", {t.slot(scope, required), t.apply("min", {given(), t.number(optional)})}));
  }
  Node* inner = body(*frames.back()->scope);
  for (size_t i = frames.size(); i-- > 0;) {
    t.leave(*frames[i]->scope);
    frames[i]->children.back() = inner;
    inner = frames[i];
  }
  if (parameters.rest != nullptr) return inner;
  return t.node(NodeKind::If,
                {t.apply(">", {given(), t.number(optional)}),
                 t.apply("%fail-on-arity", {t.symbol(name), t.number(required), t.number(required + optional),
                                            t.apply("+", {given(), t.number(required)})}),
                 inner});
}

Node* procedureAround(Translator& t, const Datum& form, const Datum& source, size_t first, Span bodySpan,
                      const Body& body) {
  const Parameters parameters = readParameters(form, source, first);
  const Datum optional = symbolAt("optional…", source.span);
  std::vector<const Datum*> names = parameters.required;
  if (!parameters.optional.empty()) {
    names.push_back(&optional);
  } else if (parameters.rest != nullptr) {
    names.push_back(parameters.rest);
  }
  Scope* scope = t.scopeOf(names, "list of parameters");
  t.enter(*scope);
  const std::string name = first == 1 ? source.items[0].text : "";
  Node* made =
      t.lambda(scope, parameters.optional.empty() ? body(*scope)
                                                  : bindOptional(t, form, parameters, scope, name, body));
  t.leave(*scope);
  made->variadic = names.size() > parameters.required.size();
  made->bodySpan = bodySpan;
  return t.shown(made, form);
}

Node* lambda(Translator& t, const Datum& form) {
  return procedure(t, form, form.items[1], 0, after(form, 2));
}

Node* caseLambda(Translator& t, const Datum& form) {
  Scope* arguments = t.hiddenScope({"%arguments"});
  Nodes branches;
  for (const Datum& clause : after(form, 1)) {
    if (expectList(form, clause, "a clause").items.size() < 2)
      failForm(form, clause, "This clause has no body.");
    Node* chosen = procedure(t, form, clause.items[0], 0, after(clause, 1));
    chosen->span = clause.span;
    const size_t required = chosen->scope->parameters - (chosen->variadic ? 1 : 0);
    branches.push_back(
        t.apply(chosen->variadic ? ">=" : "=", {t.apply("length", {t.slot(arguments)}), t.number(required)}));
    branches.push_back(t.apply("apply", {chosen, t.slot(arguments)}));
  }
  branches.push_back(t.apply(
      "%fail",
      {t.symbol("arity"),
       t.constant({Datum::Kind::String, {}, "No clause of this `case-lambda` takes so many arguments."})}));
  Node* made = t.lambda(arguments, t.node(NodeKind::Cond, std::move(branches)));
  made->variadic = true;
  return t.shown(made, form);
}

// The name inside a head such as `((adder n) x)`.
const Datum& definedName(const Datum& form) {
  const Datum* head = &form.items[1];
  while (isCombination(*head) && !head->items.empty()) head = head->items.data();
  return expectName(form, *head);
}

void declareVariable(Translator& t, const Datum& form) {
  t.declare(definedName(form), form.items[1].isSymbol() && form.items.size() == 3 ? &form.items[2] : nullptr);
}

// `heads` runs from the whole head inward, and the innermost takes the first arguments.
Node* curried(Translator& t, const Datum& form, std::span<const Datum* const> heads) {
  const Data body = after(form, 2);
  return procedureAround(t, form, *heads.back(), 1, spanOf(body), [&](Scope& scope) {
    return heads.size() == 1 ? t.body(body, scope) : curried(t, form, heads.first(heads.size() - 1));
  });
}

Node* define(Translator& t, const Datum& form) {
  const Datum& name = definedName(form);
  std::vector<const Datum*> heads;
  for (const Datum* head = &form.items[1]; head != &name; head = head->items.data()) heads.push_back(head);
  if (heads.empty() && form.items.size() > 3) {
    failSyntax(form.items[3].span,
               phrase("The definition of `{}` has more than one expression.", excerpt(name.text)),
               phrase("For a procedure, write `(define ({} parameter …) body)`. Or is a parenthesis missing?",
                      excerpt(name.text)));
  }
  // A procedure's body runs only once the definition is done.
  if (!heads.empty() || startsWith(form.items[2], "lambda")) t.noteDefined(name);
  return t.shown(t.definition(name, heads.empty() ? t.expression(form.items[2]) : curried(t, form, heads)),
                 form);
}

void declareValues(Translator& t, const Datum& form) {
  for (const Datum& name : expectList(form, form.items[1], "its names").items)
    t.declare(expectName(form, name));
}

Node* defineValues(Translator& t, const Datum& form) {
  const Data names = form.items[1].items;
  Scope* values = t.hiddenScope({"%values"});
  Node* all = t.apply("%values->list", {t.expression(form.items[2]), t.number(names.size())});
  Nodes definitions{t.nothing()};
  for (size_t i = 0; i < names.size(); ++i) {
    definitions.push_back(
        defineAt(t, form, form, names[i], t.apply("list-ref", {t.slot(values), t.number(i)})));
  }
  return t.let(values, {all}, t.node(NodeKind::Sequence, std::move(definitions)));
}

Node* assign(Translator& t, const Datum& form) {
  const Datum& name = expectName(form, form.items[1]);
  return t.shown(t.assignment(name, t.expression(form.items[2])), form);
}

constexpr Form kProcedureForms[] = {
    {"define", 2, kMany, "name expression)` or `(define (name parameter …) body", define, declareVariable},
    {"lambda", 2, kMany, "(parameter …) body", lambda},
    {"λ", 2, kMany, "(parameter …) body", lambda},
    {"case-lambda", 0, kMany, "((parameter …) body) …", caseLambda},
    {"define-values", 2, 2, "(name …) expression", defineValues, declareValues},
    {"set!", 2, 2, "name expression", assign},
};

}  // namespace

Node* procedure(Translator& translator, const Datum& form, const Datum& parameters, size_t first, Data body) {
  return procedureAround(translator, form, parameters, first, spanOf(body),
                         [&](Scope& scope) { return translator.body(body, scope); });
}

Node* defineAt(Translator& translator, const Datum& form, const Datum& source, const Datum& name,
               Node* value) {
  Node* definition = translator.shown(translator.definition(name, value), form);
  definition->span = source.span;
  return definition;
}

FormTable procedureForms() { return kProcedureForms; }

}  // namespace ribcage::course
