#include "syntax/scanner.hpp"

#include <algorithm>

#include "syntax/pasted.hpp"
#include "syntax/utf8.hpp"

namespace ribcage {
namespace {

size_t endOfWord(std::string_view text, size_t at) {
  for (size_t next = at; at < text.size(); at = next) {
    const char32_t c = decodeUtf8(text, next);
    if (!isLetter(c) && !isDigit(text[at]) && c != '_' && c != '-' && c != '?') break;
  }
  return at;
}

Token::Kind scanToken(std::string_view text, size_t& at) {
  const size_t begin = at;
  const std::string_view rest = text.substr(at);
  if (isLetter(decodeUtf8(text, at))) {
    at = endOfWord(text, at);
    if (rest.starts_with("let*")) ++at;
    return Token::Kind::Word;
  }
  if (isDigit(rest[0]) || (rest[0] == '-' && rest.size() > 1 && isDigit(rest[1]))) {
    while (at < text.size() && isDigit(text[at])) ++at;
    return Token::Kind::Number;
  }
  if (rest.starts_with("==>")) at = begin + 3;
  if (rest.starts_with("=>")) at = begin + 2;
  return Token::Kind::Sign;
}

}  // namespace

std::vector<Token> scanInfix(const Sources& sources, uint32_t file) {
  const PlainText plain = makePlain(sources[file].text(), Notation::Infix, {.replacesBrackets = true});
  const std::string_view text = plain.text;
  std::vector<Token> tokens;
  for (size_t at = 0; at < text.size();) {
    const size_t begin = at;
    if (isSpace(text[at])) {
      ++at;
    } else if (text[at] == '%' || (tokens.empty() && text.substr(at).starts_with("#lang "))) {
      at = std::min(text.find('\n', at), text.size());
    } else {
      const Token::Kind kind = scanToken(text, at);
      Token& token = tokens.emplace_back();
      token = {kind, std::string(text.substr(begin, at - begin)), plain.span(file, begin, at)};
      if (token.is("⟹") || token.is("⇒")) token.text = "==>";
    }
  }
  const uint32_t end = tokens.empty() ? 0 : tokens.back().span.end;
  tokens.push_back({Token::Kind::End, "", {file, end, end}});
  return tokens;
}

}  // namespace ribcage
