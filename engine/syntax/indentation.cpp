#include "syntax/indentation.hpp"

#include <vector>

#include "syntax/characters.hpp"
#include "syntax/messages.hpp"

namespace ribcage {
namespace {

constexpr uint32_t kTabWidth = 8;

// A bracket, or the first character of any other token.
struct Mark {
  size_t offset = 0;
  char character = 0;
  uint32_t line = 1;
  uint32_t column = 0;
  uint32_t indent = 0;  // of its line
  bool startsLine = false;

  bool opens() const { return character == '(' || character == '[' || character == '{'; }
  bool closes() const { return character == ')' || character == ']' || character == '}'; }
};

class Marks {
 public:
  explicit Marks(std::string_view text) : text_(text) {}

  bool next() {
    skipBlanks();
    if (at_ >= text_.size()) return false;
    previousLine_ = lastLine_;
    const bool startsLine = line_ != lastLine_;
    mark_ = {at_, text_[at_], line_, column_, startsLine ? column_ : mark_.indent, startsLine};
    if (sees("\"")) {
      advance();
      while (at_ < text_.size() && !sees("\"")) advanceEscaped();
      advance();
    } else if (isDelimiter(text_[at_])) {
      advance();
    } else {
      while (at_ < text_.size() && !isDelimiter(text_[at_])) advanceEscaped();
    }
    lastLine_ = line_;
    return true;
  }

  const Mark& mark() const { return mark_; }
  uint32_t previousLine() const { return previousLine_; }  // where the token before this one ended

 private:
  bool sees(std::string_view text) const { return text_.substr(at_).starts_with(text); }

  void advance() {
    if (at_ >= text_.size()) return;
    const char c = text_[at_++];
    if (c == '\n') {
      ++line_;
      column_ = 0;
    } else if (c == '\t') {
      column_ += kTabWidth - column_ % kTabWidth;
    } else if ((c & 0xC0) != 0x80) {
      ++column_;
    }
  }

  void advanceEscaped() {
    if (sees("\\")) advance();
    advance();
  }

  void skipBlanks() {
    for (size_t comments = 0; at_ < text_.size(); advance()) {
      if (sees("#|") || (comments > 0 && sees("|#"))) {
        comments = sees("#|") ? comments + 1 : comments - 1;
        advance();
      } else if (comments == 0 && sees("#;")) {
        advance();
      } else if (comments == 0 && sees(";")) {
        while (at_ < text_.size() && !sees("\n")) advance();
      } else if (comments == 0 && !isSpace(text_[at_])) {
        return;
      }
    }
  }

  std::string_view text_;
  size_t at_ = 0;
  uint32_t line_ = 1;
  uint32_t column_ = 0;
  uint32_t lastLine_ = 0;
  uint32_t previousLine_ = 0;
  Mark mark_;
};

// "(define area", or as much of that as there is.
std::string opening(std::string_view text, size_t opener) {
  size_t end = opener + 1;
  for (int words = 0; words < 2; ++words) {
    size_t next = words == 1 && text.substr(end).starts_with(' ') ? end + 1 : end;
    const size_t start = next;
    while (next < text.size() && !isDelimiter(text[next])) ++next;
    if (next == start) break;
    end = next;
  }
  return excerpt(text.substr(opener, end - opener)) + (end == opener + 1 ? "…" : " …");
}

}  // namespace

std::string guessMissingCloser(std::string_view text, size_t opener, size_t end) {
  std::vector<Mark> open;
  std::string atMargin;
  for (Marks marks(text.substr(0, end)); marks.next();) {
    const Mark& mark = marks.mark();
    if (mark.offset < opener) continue;
    if (mark.closes()) {
      if (!open.empty()) open.pop_back();
      continue;
    }
    // A line level with a list's parenthesis, or with the line that holds it, was meant to follow the list.
    if (mark.startsLine && !open.empty() &&
        (mark.column == open.back().column || mark.column <= open.back().indent)) {
      const Mark& list = open.back();
      std::string guess =
          phrase("From the indentation, `{}` on line {} should be closed by the end of line {}.",
                 opening(text, list.offset), std::to_string(list.line), std::to_string(marks.previousLine()));
      // Pasting often strips all indentation, and then only a new definition tells anything.
      if (mark.column > 0) return guess;
      if (text.substr(mark.offset).starts_with("(define")) return guess;
      if (open.size() == 1 && atMargin.empty()) atMargin = std::move(guess);
    }
    if (mark.opens()) open.push_back(mark);
  }
  return atMargin;
}

std::string guessEarlyCloser(std::string_view text, size_t closer) {
  std::string guess;
  Mark form;
  size_t depth = 0;
  for (Marks marks(text.substr(0, closer)); marks.next();) {
    const Mark& mark = marks.mark();
    if (depth == 0 && mark.startsLine) {
      if (!form.opens() || mark.column <= form.column) {
        form = mark;
        guess.clear();
      } else if (guess.empty()) {
        guess = phrase(
            "From the indentation, line {} belongs to `{}`, which is closed too early, on line {}.",
            std::to_string(mark.line), opening(text, form.offset), std::to_string(marks.previousLine()));
      }
    }
    if (mark.opens()) ++depth;
    if (mark.closes() && depth > 0) --depth;
  }
  return guess;
}

std::string lineOfLastCode(std::string_view text) {
  uint32_t line = 1;
  for (Marks marks(text); marks.next();) line = marks.mark().line;
  return std::to_string(line);
}

}  // namespace ribcage
