#include "languages/scheme/checks.hpp"

#include "syntax/messages.hpp"

namespace ribcage {

std::vector<TopLevelForm> splitChecks(const Sources& sources, std::vector<Datum> data) {
  static constexpr const char* kShape = "A check is written on one line, as in `(+ 1 2) --> 3`.";
  const auto onOneLine = [&](Span left, Span right) {
    return sources[left.file].position(left.end).line == sources[right.file].position(right.begin).line;
  };
  std::vector<TopLevelForm> forms;
  for (size_t i = 0; i < data.size(); ++i) {
    if (!data[i].isSymbol("-->")) {
      forms.push_back({std::move(data[i])});
      continue;
    }
    const Span arrow = data[i].span;
    if (forms.empty() || forms.back().expected || !onOneLine(forms.back().form.span, arrow)) {
      failSyntax(arrow, "`-->` has no form before it on its line.", kShape);
    }
    if (++i == data.size() || !onOneLine(arrow, data[i].span)) {
      failSyntax(arrow, "`-->` has no expected value after it on its line.", kShape);
    }
    Datum& expected = data[i];
    const bool isQuoted =
        expected.isList() && expected.items.size() == 2 && expected.items[0].isSymbol("quote");
    forms.back().expected = std::move(isQuoted ? expected.items[1] : expected);
  }
  return forms;
}

}  // namespace ribcage
