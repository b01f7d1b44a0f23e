// `quote`, `quasiquote`, and the literals of regular expressions.
#include <algorithm>

#include "languages/scheme/course/forms.hpp"
#include "languages/scheme/course/regexp_literals.hpp"
#include "syntax/messages.hpp"

namespace ribcage::course {
namespace {

Node* makeRegexp(Translator& t, const Datum& literal, Node* source) {
  return t.builtins.apply(literal.items[0].text == "#px" ? "pregexp" : "regexp", {source});
}

// It takes the steps of a call of `regexp`.
Node* regexpLiteral(Translator& t, const Datum& form) {
  if (!isRegexpLiteral(form)) failSyntax(form.span, phrase("A string must follow `{}`.", form.items[0].text));
  Node* call = makeRegexp(t, form, t.expression(form.items[1]));
  t.make.visible(call->children[0], Role::Whole, form.items[0].span)->origin.form = form.items.data();
  return t.make.visible(call, Role::Whole, form.span);
}

bool holdsRegexp(const Datum& datum) {
  return isRegexpLiteral(datum) || std::any_of(datum.items.begin(), datum.items.end(), holdsRegexp);
}

// How much deeper in quasiquotes the operand of a list that starts with `mark` is.
int depthChange(const Translator& t, const Datum& mark) {
  const std::string_view keyword = t.names.standardName(mark);
  if (keyword == "quasiquote") return 1;
  return keyword == "unquote" || keyword == "unquote-splicing" ? -1 : 0;
}

bool isMarked(const Translator& t, const Datum& datum, std::string_view mark) {
  return datum.isList() && datum.items.size() == 2 && t.names.isKeyword(datum.items[0], mark);
}

// Each gives null for a template with nothing to evaluate, so that the largest such parts stay constants.
Node* fillTemplate(Translator& t, const Datum& shape, int depth);

Node* fillItems(Translator& t, const Datum& shape, int depth) {
  Data items = shape.items;
  const Datum* plainTail = nullptr;
  Node* tail = nullptr;
  // `(a . ,b)` reads as `(a unquote b)`.
  const size_t markAt = shape.isList() && items.size() >= 2 ? items.size() - 2 : items.size();
  const int lastDepth = depth + (markAt < items.size() ? depthChange(t, items[markAt]) : 0);
  if (lastDepth == 0) {
    items = items.first(markAt);
  } else if (shape.kind == Datum::Kind::DottedList) {
    plainTail = &items.back();
    items = items.first(items.size() - 1);
  }
  const auto depthOf = [&](const Datum& item) { return &item == &shape.items.back() ? lastDepth : depth; };
  const auto isSpliced = [&](const Datum& item) {
    return depthOf(item) == 1 && isMarked(t, item, "unquote-splicing");
  };

  Nodes filled;
  for (const Datum& item : items) {
    filled.push_back(isSpliced(item) ? t.expression(item.items[1]) : fillTemplate(t, item, depthOf(item)));
  }
  if (lastDepth == 0) tail = t.expression(shape.items.back());
  if (plainTail != nullptr) tail = fillTemplate(t, *plainTail, depth);
  if (tail == nullptr &&
      std::all_of(filled.begin(), filled.end(), [](Node* part) { return part == nullptr; })) {
    return nullptr;
  }
  if (tail == nullptr && plainTail != nullptr) tail = t.make.constant(*plainTail);

  Nodes segments;
  Nodes run;
  for (size_t i = 0; i < items.size(); ++i) {
    if (!isSpliced(items[i])) {
      run.push_back(filled[i] != nullptr ? filled[i] : t.make.constant(items[i]));
      continue;
    }
    if (!run.empty()) segments.push_back(t.builtins.apply("list", run));
    run.clear();
    segments.push_back(filled[i]);
  }
  if (tail != nullptr) run.push_back(tail);
  if (!run.empty()) segments.push_back(t.builtins.apply(tail != nullptr ? "list*" : "list", run));
  return segments.size() == 1 && !run.empty() ? segments[0] : t.builtins.apply("append", std::move(segments));
}

Node* fillTemplate(Translator& t, const Datum& shape, int depth) {
  if (isRegexpLiteral(shape)) return makeRegexp(t, shape, t.make.constant(shape.items[1]));
  if (depth == 1 && isMarked(t, shape, "unquote")) return t.expression(shape.items[1]);
  if (depth == 1 && isMarked(t, shape, "unquote-splicing")) {
    failSyntax(shape.span, "`,@` splices into a list, but there is no list around it.");
  }
  Node* filled = fillItems(t, shape, depth);
  if (filled == nullptr || shape.kind != Datum::Kind::Vector) return filled;
  Node* vector = t.builtins.apply("list->vector", {filled});
  return shape.text.empty() ? vector
                            : t.builtins.apply("%table-literal", {t.make.symbol(shape.text), vector});
}

// A regular expression is no constant, so data that hold one are built, as a template too deep for any comma.
Node* quote(Translator& t, const Datum& form) {
  const Datum& datum = form.items[1];
  if (holdsRegexp(datum)) return t.make.shown(fillTemplate(t, datum, INT32_MAX / 2), form);
  return t.make.shown(t.make.constant(datum), form, Role::Whole);
}

Node* quasiquote(Translator& t, const Datum& form) {
  const Datum& shape = form.items[1];
  Node* filled = fillTemplate(t, shape, 1);
  if (filled == nullptr) return quote(t, form);
  return t.make.shown(isMarked(t, shape, "unquote") ? t.make.node(NodeKind::Sequence, {filled}) : filled,
                      form);
}

Node* strayUnquote(Translator& /*translator*/, const Datum& form) {
  failSyntax(form.span, "A comma has a meaning only inside a quasiquote.",
             "Operands and the items of a list are separated by spaces alone.");
}

constexpr Form kQuotationForms[] = {
    {"quote", 1, 1, "datum", quote},         {"quasiquote", 1, 1, "template", quasiquote},
    {"#rx", 1, 1, "", regexpLiteral},        {"#px", 1, 1, "", regexpLiteral},
    {"unquote", 0, kMany, "", strayUnquote}, {"unquote-splicing", 0, kMany, "", strayUnquote},
};

}  // namespace

FormTable quotationForms() { return kQuotationForms; }

}  // namespace ribcage::course
