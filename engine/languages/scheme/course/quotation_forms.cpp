// `quote` and `quasiquote`.
#include <algorithm>

#include "languages/scheme/course/forms.hpp"
#include "syntax/messages.hpp"

namespace ribcage::course {
namespace {

Node* quote(Translator& t, const Datum& form) { return t.shown(t.constant(form.items[1]), form); }

// How much deeper in quasiquotes the operand of a list that starts with `mark` is.
int depthChange(const Datum& mark) {
  if (mark.isSymbol("quasiquote")) return 1;
  return mark.isSymbol("unquote") || mark.isSymbol("unquote-splicing") ? -1 : 0;
}

bool isMarked(const Datum& datum, std::string_view mark) {
  return startsWith(datum, mark) && datum.items.size() == 2;
}

// Each gives null for a template with nothing to evaluate, so that the largest such parts stay constants.
Node* fillTemplate(Translator& t, const Datum& shape, int depth);

Node* fillItems(Translator& t, const Datum& shape, int depth) {
  Data items = shape.items;
  const Datum* plainTail = nullptr;
  Node* tail = nullptr;
  // `(a . ,b)` reads as `(a unquote b)`.
  const size_t markAt = shape.isList() && items.size() >= 2 ? items.size() - 2 : items.size();
  const int lastDepth = depth + (markAt < items.size() ? depthChange(items[markAt]) : 0);
  if (lastDepth == 0) {
    items = items.first(markAt);
  } else if (shape.kind == Datum::Kind::DottedList) {
    plainTail = &items.back();
    items = items.first(items.size() - 1);
  }
  const auto depthOf = [&](const Datum& item) { return &item == &shape.items.back() ? lastDepth : depth; };
  const auto isSpliced = [&](const Datum& item) {
    return depthOf(item) == 1 && isMarked(item, "unquote-splicing");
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
  if (tail == nullptr && plainTail != nullptr) tail = t.constant(*plainTail);

  Nodes segments;
  Nodes run;
  for (size_t i = 0; i < items.size(); ++i) {
    if (!isSpliced(items[i])) {
      run.push_back(filled[i] != nullptr ? filled[i] : t.constant(items[i]));
      continue;
    }
    if (!run.empty()) segments.push_back(t.apply("list", run));
    run.clear();
    segments.push_back(filled[i]);
  }
  if (tail != nullptr) run.push_back(tail);
  if (!run.empty()) segments.push_back(t.apply(tail != nullptr ? "list*" : "list", run));
  return segments.size() == 1 && !run.empty() ? segments[0] : t.apply("append", std::move(segments));
}

Node* fillTemplate(Translator& t, const Datum& shape, int depth) {
  if (depth == 1 && isMarked(shape, "unquote")) return t.expression(shape.items[1]);
  if (depth == 1 && isMarked(shape, "unquote-splicing")) {
    failSyntax(shape.span, "`,@` splices into a list, but there is no list around it.");
  }
  Node* filled = fillItems(t, shape, depth);
  return filled != nullptr && shape.kind == Datum::Kind::Vector ? t.apply("list->vector", {filled}) : filled;
}

Node* quasiquote(Translator& t, const Datum& form) {
  const Datum& shape = form.items[1];
  Node* filled = fillTemplate(t, shape, 1);
  if (filled == nullptr) return quote(t, form);
  return t.shown(isMarked(shape, "unquote") ? t.node(NodeKind::Sequence, {filled}) : filled, form);
}

Node* strayUnquote(Translator& /*translator*/, const Datum& form) {
  failSyntax(form.span, "A comma has a meaning only inside a quasiquote.",
             "Operands and the items of a list are separated by spaces alone.");
}

constexpr Form kQuotationForms[] = {
    {"quote", 1, 1, "datum", quote},
    {"quasiquote", 1, 1, "template", quasiquote},
    {"unquote", 0, kMany, "", strayUnquote},
    {"unquote-splicing", 0, kMany, "", strayUnquote},
};

}  // namespace

FormTable quotationForms() { return kQuotationForms; }

}  // namespace ribcage::course
