// Racket's `match`. A pattern becomes data for `%match`, in library/matching.scm.
#include <algorithm>

#include "languages/scheme/course/forms.hpp"
#include "syntax/messages.hpp"

namespace ribcage::course {
namespace {

bool isRepetitionMark(const Datum& datum) {
  return datum.isSymbol("...") || datum.isSymbol("___") || datum.isSymbol("..1");
}

class Pattern {
 public:
  Pattern(Translator& translator, const Datum& source) : t_(translator) { code_ = compile(source); }

  const std::vector<const Datum*>& names() const { return names_; }

  // Gives a vector of the variables' values, or #f.
  Node* test(Node* subject) {
    return t_.builtins.apply("%match",
                             {subject, t_.make.constant(std::move(code_)), t_.make.number(names_.size()),
                              t_.builtins.apply("vector", std::move(procedures_))});
  }

  Nodes valuesFrom(const Scope* matched) const {
    Nodes values;
    for (size_t i = 0; i < names_.size(); ++i)
      values.push_back(t_.builtins.apply("vector-ref", {t_.make.slot(matched), t_.make.number(i)}));
    return values;
  }

 private:
  using Compiler = Datum (Pattern::*)(const Datum&);

  static Datum number(size_t value) { return {Datum::Kind::Number, {}, std::to_string(value)}; }

  static Datum tagged(const char* tag, Datum part) {
    Datum code = listAt({symbolAt(tag, {})}, {});
    code.items.push_back(std::move(part));
    return code;
  }

  static Datum emptyList() { return tagged("quote", listAt({}, {})); }

  Datum withParts(Datum code, Data parts) {
    for (const Datum& part : parts) code.items.push_back(compile(part));
    return code;
  }

  Datum variable(const Datum& name) {
    if (name.isSymbol("_")) return listAt({symbolAt("and", {})}, {});
    if (isRepetitionMark(name)) failSyntax(name.span, "`...` must follow a pattern inside a list pattern.");
    const auto [place, isNew] = places_.emplace(name.text, names_.size());
    if (isNew) names_.push_back(&name);
    uses_.push_back(place->second);
    return number(place->second);
  }

  // Each item is one more level of the code, so a long list counts against the limit on nesting.
  Datum items(Data sources, Compiler item, const Datum* tail) {
    if (sources.empty()) return tail != nullptr ? (this->*item)(*tail) : emptyList();
    if (++depth_ > t_.program.limits.nesting) failNesting(sources[0].span, t_.program.limits);
    const bool repeats = sources.size() > 1 && isRepetitionMark(sources[1]);
    const size_t usesBefore = uses_.size();
    Datum code = tagged(repeats ? "repeat" : "cons", (this->*item)(sources[0]));
    if (repeats) {
      code.items.push_back(listAt({}, {}));
      for (size_t i = usesBefore; i < uses_.size(); ++i) code.items.back().items.push_back(number(uses_[i]));
    }
    code.items.push_back(items(sources.subspan(repeats ? 2 : 1), item, tail));
    --depth_;
    if (!repeats || !sources[1].isSymbol("..1")) return code;
    Datum nonEmpty = tagged("and", tagged("not", emptyList()));
    nonEmpty.items.push_back(std::move(code));
    return nonEmpty;
  }

  Datum quasi(const Datum& source) {
    const Data parts = source.items;
    if (startsWith(source, "unquote") && parts.size() == 2) return compile(parts[1]);
    if (source.kind == Datum::Kind::Vector) return tagged("vector", items(parts, &Pattern::quasi, nullptr));
    if (parts.empty()) return tagged("quote", source);
    if (!source.isList()) return items(parts.first(parts.size() - 1), &Pattern::quasi, &parts.back());
    // The list may end in `. ,rest` or in `,@rest`.
    const bool endsUnquoted = parts.size() > 2 && parts[parts.size() - 2].isSymbol("unquote");
    const bool endsSpliced = startsWith(parts.back(), "unquote-splicing") && parts.back().items.size() == 2;
    if (startsWith(source, "unquote-splicing"))
      failUnsupported(source.span, "`,@` before the end of a pattern");
    if (!endsUnquoted && !endsSpliced) return items(parts, &Pattern::quasi, nullptr);
    const Datum& rest = endsUnquoted ? parts.back() : parts.back().items[1];
    const Datum& tail = t_.program.keep(listAt({symbolAt("unquote", rest.span), rest}, rest.span));
    return items(parts.first(parts.size() - (endsUnquoted ? 2 : 1)), &Pattern::quasi, &tail);
  }

  Datum structure(const Datum& source, const Datum& name, Data fields) {
    const StructLayout* found = t_.structs.find(name);
    if (found == nullptr) {
      failUnsupported(
          source.span, "This pattern",
          "The patterns are names, literals, structs, `list`, `list*`, `cons`, `vector`, `box`, `and`, `or`, "
          "`not`, `?`, `app` and quasiquotes.");
    }
    const StructLayout& type = *found;
    if (fields.size() != type.fields.size()) {
      failSyntax(source.span, phrase("`{}` has {}, but this pattern has {}.", excerpt(name.text),
                                     counted(type.fields.size(), "field"), withCommas(fields.size())));
    }
    procedures_.push_back(t_.structs.predicate(type));
    return withParts(tagged("struct", number(procedures_.size() - 1)), fields);
  }

  Datum compile(const Datum& source) {
    if (source.isSymbol()) return variable(source);
    if (source.kind == Datum::Kind::Vector)
      return tagged("vector", items(source.items, &Pattern::compile, nullptr));
    if (source.items.empty()) return tagged("quote", source);
    const std::string& head = source.items[0].text;
    const Data parts = after(source, 1);
    if (head == "quote" && parts.size() == 1) return tagged("quote", parts[0]);
    if (head == "quasiquote" && parts.size() == 1) return quasi(parts[0]);
    if (head == "list") return items(parts, &Pattern::compile, nullptr);
    if (head == "vector") return tagged("vector", items(parts, &Pattern::compile, nullptr));
    if (head == "box" && parts.size() == 1) return tagged("box", compile(parts[0]));
    if ((head == "cons" && parts.size() == 2) ||
        ((head == "list*" || head == "list-rest") && !parts.empty())) {
      return items(parts.first(parts.size() - 1), &Pattern::compile, &parts.back());
    }
    if (head == "and" || head == "or" || head == "not")
      return withParts(listAt({source.items[0]}, {}), parts);
    if ((head == "?" && !parts.empty()) || (head == "app" && parts.size() == 2)) {
      procedures_.push_back(t_.expression(parts[0]));
      return withParts(tagged(head.c_str(), number(procedures_.size() - 1)), parts.subspan(1));
    }
    if (head == "struct" && parts.size() == 2) return structure(source, parts[0], parts[1].items);
    return structure(source, source.items[0], parts);
  }

  Translator& t_;
  Datum code_;
  std::vector<const Datum*> names_;
  std::unordered_map<std::string_view, size_t> places_;
  std::vector<size_t> uses_;
  Nodes procedures_;
  uint32_t depth_ = 0;
};

Node* clauseBody(Translator& t, const Datum& form, const Datum& clause, const Pattern& pattern,
                 const Scope* matched, Data body) {
  if (pattern.names().empty()) return t.sequence(body);
  Node* frame = bindNames(t, form, pattern.names(), pattern.valuesFrom(matched), body);
  frame->span = clause.span;
  return frame;
}

Node* matchClauses(Translator& t, const Datum& form, Data clauses, const Scope* subject) {
  Node* whole = nullptr;
  Node** hole = &whole;
  for (const Datum& clause : clauses) {
    const Data parts = expectList(form, clause, "a pattern and a body").items;
    const bool guarded = parts.size() > 1 && parts[1].isSymbol("#:when");
    if (parts.size() < (guarded ? 4 : 2)) failForm(form, clause, "This clause has no body.");
    Pattern pattern(t, parts[0]);
    Node* attempt = pattern.test(t.make.slot(subject));
    Scope* matched = t.make.hiddenScope({"%matched"});
    Node* test = t.builtins.apply("vector?", {t.make.slot(matched)});
    if (guarded)
      test = t.make.node(NodeKind::And,
                         {test, clauseBody(t, form, clause, pattern, matched, parts.subspan(2, 1))});
    test->span = parts[0].span;
    Node* body = clauseBody(t, form, clause, pattern, matched, parts.subspan(guarded ? 3 : 1));
    Node* choice = t.make.shown(t.make.node(NodeKind::If, {test, body, nullptr}), form);
    *hole = t.make.let(matched, {attempt}, choice);
    hole = &choice->children.back();
  }
  *hole = t.builtins.apply("%no-match", {t.make.slot(subject)});
  return whole;
}

Node* match(Translator& t, const Datum& form) {
  Scope* subject = t.make.hiddenScope({"%subject"});
  Node* value = t.expression(form.items[1]);
  return t.make.let(subject, {value}, matchClauses(t, form, after(form, 2), subject));
}

Node* matchLambda(Translator& t, const Datum& form) {
  const Datum name = symbolAt("argument…", form.items[0].span);
  Scope* subject = t.scopeOf({&name}, "");
  return t.make.shown(t.make.lambda(subject, matchClauses(t, form, after(form, 1), subject)), form);
}

// The list of all the values is matched against a list of all the patterns.
Node* matchLet(Translator& t, const Datum& form) {
  Datum patterns = listAt({symbolAt("list", form.items[1].span)}, form.items[1].span);
  Nodes values;
  for (const Datum& binding : expectList(form, form.items[1], "its bindings").items) {
    patterns.items.push_back(expectTwo(form, binding, "a pattern and an expression").items[0]);
    values.push_back(t.expression(binding.items[1]));
  }
  Pattern pattern(t, t.program.keep(std::move(patterns)));
  Scope* subject = t.make.hiddenScope({"%subject"});
  Scope* matched = t.make.hiddenScope({"%matched"});
  Node* attempt = t.make.node(NodeKind::Or, {pattern.test(t.make.slot(subject)),
                                             t.builtins.apply("%no-match-let", {t.make.slot(subject)})});
  Node* body = clauseBody(t, form, form, pattern, matched, after(form, 2));
  return t.make.let(subject, {t.builtins.apply("list", std::move(values))},
                    t.make.let(matched, {attempt}, body));
}

Node* checkMatch(Translator& t, const Datum& form) {
  Node* value = t.expression(form.items[1]);
  Pattern pattern(t, form.items[2]);
  Scope* subject = t.make.hiddenScope({"%subject"});
  Scope* matched = t.make.hiddenScope({"%matched"});
  Nodes tests{t.make.slot(matched)};
  Node* attempt = pattern.test(t.make.slot(subject));
  if (form.items.size() > 3) tests.push_back(clauseBody(t, form, form, pattern, matched, after(form, 3)));
  Node* fits =
      t.make.lambda(subject, t.make.let(matched, {attempt}, t.make.node(NodeKind::And, std::move(tests))));
  return t.make.shown(t.builtins.apply("%check-match", {value, t.make.constant(form.items[2]), fits}), form);
}

constexpr Form kMatchForms[] = {
    {"match", 1, kMany, "expression (pattern body) …", match},
    {"match-lambda", 0, kMany, "(pattern body) …", matchLambda},
    {"match-let", 2, kMany, "((pattern expression) …) body", matchLet},
    {"check-match", 2, 3, "expression pattern condition", checkMatch},
};

}  // namespace

FormTable matchForms() { return kMatchForms; }

}  // namespace ribcage::course
