#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace ribcage::rewrite {

enum class Mark : uint8_t {
  None,
  Redex,
  Result,
  Changed,  // within a redex, a variable about to be replaced; within a result, what replaced it
  Waiting,  // a library call or expanded form whose hidden work has led to the step
};

struct MarkedText {
  struct Part {
    Mark mark = Mark::None;
    uint32_t begin = 0;  // in UTF-16 units
    uint32_t end = 0;
  };

  std::string text;
  std::vector<Part> parts;  // outer before inner
};

inline constexpr uint32_t kOneLine = UINT32_MAX / 2;

// Text with places where it may break, after Oppen. A group goes on one line if it fits; if not, each of its
// gaps becomes a new line, indented from the column where the group began.
class Layout {
 public:
  Layout& text(std::string text) { return add({Kind::Text, 0, std::move(text)}); }
  Layout& open(uint32_t indent = 0) { return add({Kind::Open, indent}); }
  Layout& close() { return add({Kind::Close}); }
  Layout& gap() { return add({Kind::Gap}); }
  // Breaks only if what follows it does not fit, as between the words of a paragraph.
  Layout& softGap() { return add({Kind::SoftGap}); }
  Layout& newLine() { return add({Kind::NewLine}); }
  Layout& mark(Mark mark) {
    return mark == Mark::None ? *this : add({Kind::Mark, static_cast<uint32_t>(mark)});
  }
  Layout& unmark(Mark mark) { return mark == Mark::None ? *this : add({Kind::Unmark}); }

  MarkedText render(uint32_t width) const;

 private:
  enum class Kind : uint8_t { Text, Open, Close, Gap, SoftGap, NewLine, Mark, Unmark };
  struct Token {
    Kind kind = Kind::Text;
    uint32_t number = 0;
    std::string text;
  };

  Layout& add(Token token);
  bool fits(size_t from, uint32_t depth, int64_t room) const;

  std::vector<Token> tokens_;
};

}  // namespace ribcage::rewrite
