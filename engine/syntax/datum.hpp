#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "syntax/source.hpp"

namespace ribcage {

// An s-expression as read. The runtime turns it into a value.
struct Datum {
  enum class Kind : uint8_t { Void, Boolean, Number, Character, String, Symbol, List, DottedList, Vector };

  Kind kind = Kind::Void;
  Span span;
  // Boolean: "#t" or "#f". Number: its ASCII spelling. Character, String, Symbol: the content, in UTF-8.
  std::string text;
  std::vector<Datum> items;  // a DottedList's last item is its tail

  bool isSymbol() const { return kind == Kind::Symbol; }
  bool isSymbol(std::string_view name) const { return isSymbol() && text == name; }
  bool isList() const { return kind == Kind::List; }
};

}  // namespace ribcage
