#include "rewrite/print/layout.hpp"

#include <algorithm>

#include "syntax/utf8.hpp"

namespace ribcage::rewrite {

Layout& Layout::add(Token token) {
  if (token.kind == Kind::Text) token.number = static_cast<uint32_t>(utf16Length(token.text));
  tokens_.push_back(std::move(token));
  return *this;
}

// Whether there is room up to the first gap that is outside the `depth` groups now open.
bool Layout::fits(size_t from, uint32_t depth, int64_t room) const {
  bool left = false;
  for (size_t i = from; i < tokens_.size() && room >= 0; ++i) {
    switch (tokens_[i].kind) {
      case Kind::Text: room -= tokens_[i].number; break;
      case Kind::Open: depth += left ? 0 : 1; break;
      case Kind::Close:
        left = left || depth == 0;
        depth -= left ? 0 : 1;
        break;
      case Kind::NewLine: return depth == 0;
      case Kind::Gap:
      case Kind::SoftGap:
        if (depth == 0) return true;
        --room;
        break;
      default: break;
    }
  }
  return room >= 0;
}

MarkedText Layout::render(uint32_t width) const {
  struct Group {
    uint32_t indent;
    bool flat;
  };
  std::vector<Group> groups = {{0, width == kOneLine}};
  std::vector<size_t> openMarks;
  MarkedText result;
  uint32_t column = 0;
  uint32_t units = 0;
  for (size_t i = 0; i < tokens_.size(); ++i) {
    const Token& token = tokens_[i];
    const Group group = groups.back();
    const int64_t room = int64_t{width} - column;
    switch (token.kind) {
      case Kind::Text:
        result.text += token.text;
        column += token.number;
        units += token.number;
        break;
      case Kind::Open:
        // However deep the term, some of each line is left for it.
        groups.push_back(
            {std::min(column + token.number, width / 8 * 5), group.flat || fits(i + 1, 1, room)});
        break;
      case Kind::Close: groups.pop_back(); break;
      case Kind::Mark:
        openMarks.push_back(result.parts.size());
        result.parts.push_back({static_cast<Mark>(token.number), units, units});
        break;
      case Kind::Unmark:
        result.parts[openMarks.back()].end = units;
        openMarks.pop_back();
        break;
      default: {
        const bool stays = group.flat || (token.kind == Kind::SoftGap && fits(i + 1, 0, room - 1));
        result.text += stays ? " " : "\n" + std::string(group.indent, ' ');
        units += stays ? 1 : 1 + group.indent;
        column = stays ? column + 1 : group.indent;
      }
    }
  }
  return result;
}

}  // namespace ribcage::rewrite
