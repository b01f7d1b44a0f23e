#include <algorithm>

#include "explain/derivation/derivation.hpp"
#include "explain/export/text.hpp"
#include "syntax/messages.hpp"

namespace ribcage {
namespace {

constexpr int kTerminalColumns = 120;

std::string legendLine(const Definition& definition) { return definition.name + " = " + definition.text; }

uint32_t levelsOf(const Derivation& derivation) {
  uint32_t levels = 0;
  for (const Judgement& each : derivation.judgements) {
    levels = std::max(levels, each.depth + (omission(each).empty() ? 1 : 2));
  }
  return levels;
}

std::string barsOverConclusions(const Derivation& derivation) {
  // Counted from the bottom: a conclusion, then its bar.
  std::vector<std::vector<std::pair<int, std::string>>> rows(2 * size_t{levelsOf(derivation)});
  for (const Judgement& each : derivation.judgements) {
    const size_t row = 2 * size_t{each.depth};
    rows[row].emplace_back(each.x, each.text());
    rows[row + 1].emplace_back(each.barX, std::string(each.barWidth, '-') + " " + each.rule);
    if (!omission(each).empty()) rows[row + 2].emplace_back(columnOfOmission(each), omission(each));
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

std::string outline(const Derivation& derivation) {
  std::string text;
  for (const Judgement& each : derivation.judgements) {
    text.append(2 * size_t{each.depth}, ' ') += printable(each.text());
    if (!each.rule.empty()) text += "  [" + printable(each.rule) + "]";
    if (!omission(each).empty()) text += "  " + omission(each);
    text += "\n";
  }
  return text;
}

constexpr int kColumnWidth = 9;
constexpr int kLevelHeight = 28;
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
    text += derivation.width <= kTerminalColumns ? barsOverConclusions(derivation) : outline(derivation);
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
    bottom += kMargin + static_cast<int>(levelsOf(derivation)) * kLevelHeight;
    columns = std::max(columns, derivation.width);
    for (const Judgement& each : derivation.judgements) {
      const int baseline = bottom - static_cast<int>(each.depth) * kLevelHeight;
      const int bar = baseline - 19;
      body += svgText(each.x, baseline, each.text(), each.failed ? "#ae2a22" : "#20242b");
      body += phrase(R"(<path d="M{} {}h{}" stroke="#20242b"/>)",
                     std::to_string(kMargin + each.barX * kColumnWidth), std::to_string(bar),
                     std::to_string(each.barWidth * kColumnWidth));
      body += svgText(each.barX + each.barWidth + 1, bar + 4, each.rule, "#0f626b");
      if (omission(each).empty()) continue;
      body += svgText(columnOfOmission(each), baseline - kLevelHeight, omission(each), "#5a606b");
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
