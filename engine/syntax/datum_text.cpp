#include "syntax/datum_text.hpp"

#include "syntax/atoms.hpp"
#include "syntax/characters.hpp"

namespace ribcage {
namespace {

bool isInvisible(char c) { return (c >= 0 && c < ' ') || c == '\x7f'; }

std::string hexOf(char c) { return {"01234567"[c >> 4], "0123456789abcdef"[c & 15]}; }

std::string stringText(std::string_view content) {
  std::string text = "\"";
  for (const char c : content) {
    if (c == '"' || c == '\\') text += '\\';
    text += c == '\n' ? "\\n" : c == '\t' ? "\\t" : isInvisible(c) ? "\\u00" + hexOf(c) : std::string(1, c);
  }
  return text + '"';
}

std::string characterText(const std::string& content) {
  if (content == " ") return "#\\space";
  if (content == "\n") return "#\\newline";
  if (content == "\t") return "#\\tab";
  return isInvisible(content[0]) ? "#\\x" + hexOf(content[0]) : "#\\" + content;
}

std::string symbolText(const std::string& name) {
  if (name.empty() || name == "." || isNumberSyntax(name)) return "|" + name + "|";
  const bool mayStartWithHash = name.starts_with("#:") || name.starts_with("#%") || name.starts_with("#!");
  std::string text = name[0] == '#' && !mayStartWithHash ? "\\" : "";
  for (const char c : name) {
    if (isDelimiter(c) || isInvisible(c) || c == '|' || c == '\\') text += '\\';
    text += c;
  }
  return text;
}

}  // namespace

std::string atomText(const Datum& atom) {
  switch (atom.kind) {
    case Datum::Kind::Void: return "(void)";
    case Datum::Kind::String: return stringText(atom.text);
    case Datum::Kind::Character: return characterText(atom.text);
    case Datum::Kind::Symbol: return symbolText(atom.text);
    default: return atom.text;
  }
}

std::string_view quotationMarkOf(const Datum& datum) {
  if (datum.brackets != Datum::Brackets::None || !datum.isList() || datum.items.size() != 2) return {};
  for (const auto& [mark, name] : kQuotationMarks) {
    if (datum.items[0].isSymbol(name)) return mark;
  }
  return {};
}

}  // namespace ribcage
