#include <algorithm>

#include "explain/derivation/derivation.hpp"
#include "explain/export/text.hpp"
#include "syntax/messages.hpp"

namespace ribcage {
namespace {

std::string legendLine(const Definition& definition) { return definition.name + " = " + definition.text; }

std::string barsOverConclusions(const Derivation& derivation) {
  std::vector<std::vector<std::pair<int, std::string>>> rows(derivation.size.y);
  for (const Judgement& each : derivation.judgements) {
    rows[each.at.y].emplace_back(each.at.x, each.text());
    const std::string bar = (each.stem > 0 ? "+" : "-") + std::string(each.barWidth - 1, '-');
    rows[each.at.y + 1].emplace_back(each.barX, bar + " " + each.rule);
    for (int line = 1; line <= each.stem; ++line) rows[each.at.y + 1 + line].emplace_back(each.barX, "|");
    if (!omission(each).empty()) rows[each.omissionAt.y].emplace_back(each.omissionAt.x, omission(each));
  }
  std::string text;
  for (size_t row = rows.size(); row-- > 0;) {
    std::sort(rows[row].begin(), rows[row].end());
    std::string line;
    for (const auto& [column, piece] : rows[row]) {
      line.append(std::max(0, column - columnsOf(line)), ' ') += printable(piece);
    }
    if (!line.empty()) text += line + "\n";
  }
  return text;
}

constexpr int kColumnWidth = 9;
constexpr int kTreeLineHeight = 14;
constexpr int kLineHeight = 22;
constexpr int kMargin = 16;

// The length is given, so that the picture holds in whatever monospace font the reader has.
std::string svgText(int column, int y, const std::string& text, const char* colour) {
  return phrase(R"(<text x="{}" y="{}" textLength="{}" fill="{}">{}</text>)"
                "\n",
                std::to_string(kMargin + column * kColumnWidth), std::to_string(y),
                std::to_string(columnsOf(text) * kColumnWidth), colour, escapeXml(text));
}

}  // namespace

std::string derivationText(const std::vector<Derivation>& derivations) {
  std::string text;
  for (const Derivation& derivation : derivations) {
    if (!text.empty()) text += "\n";
    text += barsOverConclusions(derivation);
    const char* lead = "\nwhere ";
    for (const Definition& definition : derivation.legend) {
      text += lead + printable(legendLine(definition)) + "\n";
      lead = "      ";
    }
  }
  return text;
}

std::string derivationSvg(const std::vector<Derivation>& derivations) {
  std::string body;
  int bottom = 0;
  int columns = 0;
  for (const Derivation& derivation : derivations) {
    bottom += kMargin + derivation.size.y * kTreeLineHeight;
    columns = std::max(columns, derivation.size.x);
    for (const Judgement& each : derivation.judgements) {
      const int baseline = bottom - each.at.y * kTreeLineHeight;
      const int bar = baseline - 19;
      body += svgText(each.at.x, baseline, each.text(), each.failed ? "#ae2a22" : "#20242b");
      body += phrase(R"(<path d="M{} {}V{}h{}" stroke="#20242b" fill="none"/>)",
                     std::to_string(kMargin + each.barX * kColumnWidth),
                     std::to_string(bar - each.stem * kTreeLineHeight), std::to_string(bar),
                     std::to_string(each.barWidth * kColumnWidth));
      body += svgText(each.barX + each.barWidth + 1, bar + 4, each.rule, "#0f626b");
      if (omission(each).empty()) continue;
      body +=
          svgText(each.omissionAt.x, bottom - each.omissionAt.y * kTreeLineHeight, omission(each), "#5a606b");
    }
    bottom += kMargin;
    for (const Definition& definition : derivation.legend) {
      bottom += kLineHeight;
      columns = std::max(columns, columnsOf(legendLine(definition)));
      body += svgText(0, bottom, legendLine(definition), "#20242b");
    }
  }
  const std::string width = std::to_string(columns * kColumnWidth + 2 * kMargin);
  const std::string height = std::to_string(bottom + kMargin);
  return phrase(
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="{}" height="{}" viewBox="0 0 {} {}" role="img" )"
      R"(font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="15">)"
      "\n<title>Derivation</title>\n"
      R"(<rect width="100%" height="100%" fill="#fff"/>)"
      "\n{}</svg>\n",
      width, height, width, height, body);
}

}  // namespace ribcage
