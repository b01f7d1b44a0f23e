#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace ribcage {

// Byte offsets into a file's text, exactly as the user gave it.
struct Span {
  uint32_t file = 0;
  uint32_t begin = 0;
  uint32_t end = 0;

  bool operator==(const Span&) const = default;
  bool contains(Span other) const { return file == other.file && begin <= other.begin && other.end <= end; }
};

// Both count from 1; columns are in UTF-16 units, as editors count.
struct Position {
  uint32_t line = 1;
  uint32_t column = 1;
};

enum class Notation : uint8_t { SExpression, Infix };

class SourceFile {
 public:
  SourceFile(std::string name, std::string text, Notation notation);

  const std::string& name() const { return name_; }
  const std::string& text() const { return text_; }
  Notation notation() const { return notation_; }
  Position position(uint32_t offset) const;

 private:
  std::string name_;
  std::string text_;
  Notation notation_;
  // Known positions in order of offset: each line's start, and marks within long lines.
  std::vector<std::pair<uint32_t, Position>> landmarks_;
};

// Indexed by Span::file. The main source is first and has an empty name.
using Sources = std::vector<SourceFile>;

inline constexpr const char* kBindingsFileName = "<bindings>";

// The span's text without comments and with runs of space made one, cut with "…" past `maxBytes`.
std::string oneLine(const Sources& sources, Span span, size_t maxBytes);

}  // namespace ribcage
