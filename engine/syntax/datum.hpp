#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "syntax/source.hpp"

namespace ribcage {

// An s-expression as read. The runtime turns it into a value.
struct Datum {
  // An Object is a value with no written form, in what `eval` is given. Its one item is its number.
  // A Label is never read: it is what the keyword before an argument is translated to.
  enum class Kind : uint8_t {
    Void,
    Boolean,
    Number,
    Character,
    String,
    Symbol,
    Label,
    List,
    DottedList,
    Vector,
    Object
  };

  enum class Brackets : uint8_t { Round, Square, None };  // a quotation mark makes a list with none

  Kind kind = Kind::Void;
  Span span;
  // Boolean: "#t" or "#f". Number: its ASCII spelling. Character, String, Symbol: the content, in UTF-8.
  // A Vector with a text, such as "#hash(", is a hash table, and its items are the entries.
  std::string text;
  std::vector<Datum> items;  // a DottedList's last item is its tail
  Brackets brackets = Brackets::Round;
  uint32_t id = 0;       // from 1, once a Program keeps it. A copy has the same
  uint32_t context = 0;  // which expansion of a macro introduced it; 0 if none did

  bool isSymbol() const { return kind == Kind::Symbol; }
  bool isSymbol(std::string_view name) const { return isSymbol() && text == name; }
  bool isList() const { return kind == Kind::List; }
  bool isCombination() const { return isList() || kind == Kind::DottedList; }
  bool isCompound() const { return isCombination() || kind == Kind::Vector; }
};

}  // namespace ribcage
