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

Parameters readParameters(const Datum& form, const Datum& source, size_t first) {
  Parameters parameters;
  if (source.isSymbol()) parameters.rest = &source;
  if (source.isSymbol()) return parameters;
  if (!source.isCombination()) expectList(form, source, "the names of its parameters");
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

// Gives the body, once the parameters are in sight.
using Body = std::function<Node*()>;

// The last parameter of `scope` is the list of the optional arguments. Each then gets a frame, as in `let*`.
Node* bindOptional(Translator& t, const Datum& form, const Parameters& parameters, const Scope* scope,
                   std::string_view name, const Body& body) {
  const size_t required = parameters.required.size();
  const size_t optional = parameters.optional.size();
  const auto given = [&] { return t.builtins.apply("length", {t.make.slot(scope, required)}); };
  Nodes frames;
  const auto bind = [&](const Datum& parameter, Node* value) {
    frames.push_back(t.make.shown(t.make.let(t.scopeOf({&parameter}, ""), {value}, nullptr), form));
    t.names.enter(frames.back()->scope);
  };
  for (size_t i = 0; i < optional; ++i) {
    const Datum& parameter = *parameters.optional[i];
    bind(parameter.items[0],
         t.make.node(NodeKind::If,
                     {t.builtins.apply(">", {given(), t.make.number(i)}),
                      t.builtins.apply("list-ref", {t.make.slot(scope, required), t.make.number(i)}),
                      t.expression(parameter.items[1])}));
  }
  if (parameters.rest != nullptr) {
    bind(*parameters.rest,
         t.builtins.apply("list-tail", {t.make.slot(scope, required),
                                        t.builtins.apply("min", {given(), t.make.number(optional)})}));
  }
  Node* inner = body();
  for (size_t i = frames.size(); i-- > 0;) {
    t.names.leave();
    frames[i]->children.back() = inner;
    inner = frames[i];
  }
  if (parameters.rest != nullptr) return inner;
  return t.make.node(
      NodeKind::If,
      {t.builtins.apply(">", {given(), t.make.number(optional)}),
       t.builtins.apply("%fail-on-arity",
                        {t.make.symbol(name), t.make.number(required), t.make.number(required + optional),
                         t.builtins.apply("+", {given(), t.make.number(required)})}),
       inner});
}

Node* procedureAround(Translator& t, const Datum& form, const Datum& source, size_t first, Span bodySpan,
                      Role role, const Body& body) {
  const Parameters parameters = readParameters(form, source, first);
  const Datum optional = symbolAt("optional…", source.span);
  std::vector<const Datum*> names = parameters.required;
  if (!parameters.optional.empty()) {
    names.push_back(&optional);
  } else if (parameters.rest != nullptr) {
    names.push_back(parameters.rest);
  }
  Scope* scope = t.scopeOf(names, "list of parameters");
  t.names.enter(scope);
  const std::string name = first == 1 ? source.items[0].text : "";
  Node* made = t.make.lambda(
      scope, parameters.optional.empty() ? body() : bindOptional(t, form, parameters, scope, name, body));
  t.names.leave();
  made->variadic = names.size() > parameters.required.size();
  made->bodySpan = bodySpan;
  return t.make.shown(made, form, parameters.optional.empty() ? role : Role::Plumbing);
}

Node* lambda(Translator& t, const Datum& form) {
  return procedure(t, form, form.items[1], 0, after(form, 2), Role::Whole);
}

Node* caseLambda(Translator& t, const Datum& form) {
  Scope* arguments = t.make.hiddenScope({"%arguments"});
  Nodes branches;
  for (const Datum& clause : after(form, 1)) {
    if (expectList(form, clause, "a clause").items.size() < 2)
      failForm(form, clause, "This clause has no body.");
    Node* chosen = procedure(t, form, clause.items[0], 0, after(clause, 1));
    chosen->span = clause.span;
    const size_t required = chosen->scope->parameters - (chosen->variadic ? 1 : 0);
    branches.push_back(
        t.builtins.apply(chosen->variadic ? ">=" : "=",
                         {t.builtins.apply("length", {t.make.slot(arguments)}), t.make.number(required)}));
    branches.push_back(t.builtins.apply("apply", {chosen, t.make.slot(arguments)}));
  }
  branches.push_back(t.builtins.apply(
      "%fail", {t.make.symbol("arity"),
                t.make.constant(
                    {Datum::Kind::String, {}, "No clause of this `case-lambda` takes so many arguments."})}));
  Node* made = t.make.lambda(arguments, t.make.node(NodeKind::Cond, std::move(branches)));
  made->variadic = true;
  return t.make.shown(made, form);
}

// The name inside a head such as `((adder n) x)`.
const Datum& definedName(const Datum& form) {
  const Datum* head = &form.items[1];
  while (head->isCombination() && !head->items.empty()) head = head->items.data();
  return expectName(form, *head);
}

void declareVariable(Translator& t, const Datum& form) {
  t.names.declare(definedName(form),
                  form.items[1].isSymbol() && form.items.size() == 3 ? &form.items[2] : nullptr);
}

// `heads` runs from the whole head inward, and the innermost takes the first arguments.
Node* curried(Translator& t, const Datum& form, std::span<const Datum* const> heads) {
  const Data body = after(form, 2);
  return procedureAround(t, form, *heads.back(), 1, spanOf(body), Role::Part, [&] {
    return heads.size() == 1 ? t.body(body) : curried(t, form, heads.first(heads.size() - 1));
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
  if (!heads.empty() || startsWith(form.items[2], "lambda")) t.names.noteDefined(name);
  return t.make.shown(
      t.definition(name, heads.empty() ? t.expression(form.items[2]) : curried(t, form, heads)), form,
      Role::Whole);
}

void declareValues(Translator& t, const Datum& form) {
  for (const Datum& name : expectList(form, form.items[1], "its names").items)
    t.names.declare(expectName(form, name));
}

Node* defineValues(Translator& t, const Datum& form) {
  const Data names = form.items[1].items;
  Scope* values = t.make.hiddenScope({"%values"});
  Node* all = t.builtins.apply("%values->list", {t.expression(form.items[2]), t.make.number(names.size())});
  Nodes definitions{t.make.nothing()};
  for (size_t i = 0; i < names.size(); ++i) {
    definitions.push_back(defineAt(t, form, form, names[i],
                                   t.builtins.apply("list-ref", {t.make.slot(values), t.make.number(i)})));
  }
  return t.make.let(values, {all}, t.make.node(NodeKind::Sequence, std::move(definitions)));
}

Node* assign(Translator& t, const Datum& form) {
  const Datum& name = expectName(form, form.items[1]);
  return t.make.shown(t.assignment(name, t.expression(form.items[2])), form, Role::Whole);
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

Node* procedure(Translator& translator, const Datum& form, const Datum& parameters, size_t first, Data body,
                Role role) {
  return procedureAround(translator, form, parameters, first, spanOf(body), role,
                         [&] { return translator.body(body); });
}

Node* defineAt(Translator& translator, const Datum& form, const Datum& source, const Datum& name,
               Node* value) {
  Node* definition = translator.make.shown(translator.definition(name, value), form);
  definition->span = source.span;
  return definition;
}

FormTable procedureForms() { return kProcedureForms; }

}  // namespace ribcage::course
