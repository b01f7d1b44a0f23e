// Forms that delay some of their operands, and hand them to a built-in.
#include "languages/scheme/course/evaluation.hpp"
#include "languages/scheme/course/parameters.hpp"

namespace ribcage::course {
namespace {

Node* delayed(Translator& t, Data body) { return t.make.thunk(t.sequence(body)); }

Node* delay(Translator& t, const Datum& form) {
  return t.make.shown(t.builtins.apply("%delay", {delayed(t, after(form, 1))}), form);
}

Node* delayForce(Translator& t, const Datum& form) {
  Node* forced = t.builtins.apply("force", {t.sequence(after(form, 1))});
  return t.make.shown(t.builtins.apply("%delay", {t.make.thunk(forced)}), form);
}

Node* time(Translator& t, const Datum& form) {
  return t.make.shown(t.builtins.apply("%time", {delayed(t, after(form, 1))}), form);
}

Node* consStream(Translator& t, const Datum& form) {
  return t.make.shown(
      t.builtins.apply("%cons-stream", {t.expression(form.items[1]), delayed(t, after(form, 2))}), form);
}

Node* delayingEach(Translator& t, const Datum& form, std::string_view builtin) {
  Nodes operands;
  for (const Datum& operand : after(form, 1)) operands.push_back(t.make.thunk(t.expression(operand)));
  return t.make.shown(t.builtins.apply(builtin, std::move(operands)), form);
}

Node* streamCons(Translator& t, const Datum& form) { return delayingEach(t, form, "%cell"); }
Node* stream(Translator& t, const Datum& form) { return delayingEach(t, form, "%stream"); }
Node* streamWithTail(Translator& t, const Datum& form) { return delayingEach(t, form, "%stream*"); }
Node* amb(Translator& t, const Datum& form) { return delayingEach(t, form, "%amb"); }

Node* aroundBody(Translator& t, const Datum& form, std::string_view builtin, std::string_view what) {
  Nodes parts;
  for (const Datum& clause : expectList(form, form.items[1], "its clauses").items) {
    for (const Datum& part : expectTwo(form, clause, what).items) parts.push_back(t.expression(part));
  }
  return t.make.shown(
      t.builtins.apply(builtin, {t.builtins.apply("list", std::move(parts)), delayed(t, after(form, 2))}),
      form);
}

Node* withHandlers(Translator& t, const Datum& form) {
  return aroundBody(t, form, "%with-handlers", "a predicate and a handler");
}

Node* parameterize(Translator& t, const Datum& form) {
  return aroundBody(t, form, "%parameterize", "a parameter and a value");
}

// A call into the library is never a tail call, and a trace must show which calls are. So a traced procedure
// is one of the user's kind, that passes its arguments on: (lambda (tracer) (lambda arguments (apply tracer
// arguments))).
Node* wrapperMaker(Translator& t, const Datum& form, const Datum& name) {
  const Datum parameter = symbolAt("arguments", name.span);
  Scope* tracer = t.make.hiddenScope({"%tracer"});
  Scope* arguments = t.scopeOf({&parameter}, "");
  Node* wrapper = t.make.shown(
      t.make.lambda(arguments, t.builtins.apply("apply", {t.make.slot(tracer), t.make.slot(arguments)})),
      form);
  // Under dynamic scope only a hidden procedure keeps its environment.
  wrapper->hidden = arguments->hidden = t.program.semantics.scope == Scoping::Dynamic;
  wrapper->variadic = true;
  matchArgumentsOf(t, *wrapper, {.counts = {{0, kMany}}, .takesAnyKeyword = true});
  wrapper->name = name.text;
  return t.make.lambda(tracer, wrapper);
}

template <bool starts>
Node* trace(Translator& t, const Datum& form) {
  Nodes assignments{t.make.nothing()};
  for (const Datum& name : after(form, 1)) {
    Node* current = t.variable(expectName(form, name));
    Node* replacement =
        starts ? t.builtins.apply("%trace", {t.make.symbol(name.text), current, wrapperMaker(t, form, name)})
               : t.builtins.apply("%untrace", {current});
    assignments.push_back(t.make.shown(t.assignment(name, replacement), form));
  }
  return t.make.node(NodeKind::Sequence, std::move(assignments));
}

void declareAnchor(Translator& t, const Datum& form) { t.names.declare(expectName(form, form.items[1])); }

Node* defineAnchor(Translator& t, const Datum& form) {
  return defineAt(t, form, form, form.items[1], environmentHere(t));
}

Node* theEnvironment(Translator& t, const Datum& form) {
  if (t.names.here().ribs == 0) return t.make.shown(environmentHere(t), form);
  t.program.hasPlaceBoundText = true;
  const auto text = [&](const char* words) { return t.make.constant({Datum::Kind::String, {}, words}); };
  return t.make.shown(
      t.builtins.apply("%unsupported", {text("`the-environment` inside a procedure or a body"),
                                        text("`eval` works only in a top level.")}),
      form);
}

constexpr Form kLibraryForms[] = {
    {"delay", 1, kMany, "expression", delay},
    {"delay-force", 1, 1, "expression", delayForce},
    {"lazy", 1, kMany, "expression", delayForce},
    {"cons-stream", 2, 2, "first rest", consStream},
    {"stream-cons", 2, 2, "first rest", streamCons},
    {"stream", 0, kMany, "item …", stream},
    {"stream*", 1, kMany, "item … rest", streamWithTail},
    {"time", 1, kMany, "expression", time},
    {"amb", 0, kMany, "choice …", amb},
    {"with-handlers", 2, kMany, "((predicate handler) …) body", withHandlers},
    {"with-handlers*", 2, kMany, "((predicate handler) …) body", withHandlers},
    {"parameterize", 2, kMany, "((parameter value) …) body", parameterize},
    {"trace", 0, kMany, "name …", trace<true>},
    {"untrace", 0, kMany, "name …", trace<false>},
    {"define-namespace-anchor", 1, 1, "name", defineAnchor, declareAnchor},
    {"the-environment", 0, 0, "", theEnvironment},
};

}  // namespace

FormTable libraryForms() { return kLibraryForms; }

}  // namespace ribcage::course
