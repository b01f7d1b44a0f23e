#include "rewrite/print/s_expression.hpp"

#include <algorithm>

namespace ribcage::rewrite {
namespace {

// Past this, lining operands up after the operator would leave them too little of the line.
constexpr size_t kLongestAlignedOperator = 14;

// For a form with a body, how many parts share the line of its keyword.
std::optional<size_t> headerOf(const SExpression& form) {
  constexpr std::string_view kWithOne[] = {"lambda",        "λ",          "define", "let",    "let*",
                                           "letrec",        "letrec*",    "when",   "unless", "case",
                                           "with-handlers", "let-values", "do"};
  const std::string& keyword = form.items[0].text;
  if (keyword == "cases" || (keyword == "let" && form.items.size() > 2 && form.items[1].isAtom())) return 2;
  if (std::find(std::begin(kWithOne), std::end(kWithOne), keyword) != std::end(kWithOne)) return 1;
  return std::nullopt;
}

void writeFrom(Layout& layout, const std::vector<SExpression>& items, size_t first) {
  const bool allAtoms =
      std::all_of(items.begin(), items.end(), [](const SExpression& item) { return item.isAtom(); });
  for (size_t i = first; i < items.size(); ++i) {
    if (i > first) allAtoms ? layout.softGap() : layout.gap();
    write(layout, items[i]);
  }
}

void writeList(Layout& layout, const SExpression& form) {
  const std::vector<SExpression>& items = form.items;
  const bool named = items.size() > 1 && items[0].isAtom();
  const std::optional<size_t> header = named ? headerOf(form) : std::nullopt;
  layout.text(form.text).open(header || named ? 1 : 0);
  if (header) {
    for (size_t i = 0; i < items.size(); ++i) {
      if (i > 0) i <= *header ? layout.text(" ") : layout.gap();
      write(layout, items[i]);
    }
  } else if (named && (items.size() == 2 || items[0].text.size() <= kLongestAlignedOperator)) {
    write(layout, items[0]);
    layout.text(" ").open();
    writeFrom(layout, items, 1);
    layout.close();
  } else {
    writeFrom(layout, items, 0);
  }
  layout.close().text(form.closing);
}

}  // namespace

void write(Layout& layout, const SExpression& form) {
  layout.mark(form.mark);
  if (form.isAtom()) {
    layout.text(form.text);
  } else {
    writeList(layout, form);
  }
  layout.unmark(form.mark);
}

}  // namespace ribcage::rewrite
