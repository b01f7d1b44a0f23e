#include "syntax/characters.hpp"

#include "runtime/primitives/course/tables.hpp"

namespace ribcage::course {
namespace {

struct Alphabet {
  char32_t firstCapital;
  char32_t lastCapital;
  char32_t toSmall;
};

// Latin-1, Greek and Cyrillic: the full tables of Unicode would outweigh the rest of the language.
constexpr Alphabet kAlphabets[] = {{'A', 'Z', 32},     {0xC0, 0xD6, 32},   {0xD8, 0xDE, 32},
                                   {0x391, 0x3A1, 32}, {0x3A3, 0x3AB, 32}, {0x400, 0x40F, 80},
                                   {0x410, 0x42F, 32}};

Value compare(Runtime& /*runtime*/, const Arguments& args) {
  const bool folds = args.name.starts_with("char-ci");
  bool holds = true;
  int previous = 0;
  for (size_t i = 0; i < args.size(); ++i) {
    const int code = static_cast<int>(folds ? toLower(characterAt(args, i)) : characterAt(args, i));
    holds = holds && (i == 0 || relationHolds(args.name, previous - code));
    previous = code;
  }
  return Value::boolean(holds);
}

bool isNumeric(char32_t character) { return character >= '0' && character <= '9'; }
bool isUpper(char32_t character) { return toLower(character) != character; }
bool isLower(char32_t character) { return toUpper(character) != character; }

template <bool (*test)(char32_t)>
Value classify(Runtime& /*runtime*/, const Arguments& args) {
  return Value::boolean(test(characterAt(args, 0)));
}

template <char32_t (*change)(char32_t)>
Value convert(Runtime& /*runtime*/, const Arguments& args) {
  return Value::character(change(characterAt(args, 0)));
}

Value toInteger(Runtime& /*runtime*/, const Arguments& args) { return Value::fixnum(characterAt(args, 0)); }

Value fromInteger(Runtime& /*runtime*/, const Arguments& args) {
  const uint64_t code = args.count(0);
  if (code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF))
    args.reject(0, "the code of a Unicode character");
  return Value::character(static_cast<char32_t>(code));
}

constexpr Primitive kCharacterTable[] = {
    {"char?", 1, 1, hasTag<Tag::Character>},
    {"char=?", 1, kAnyNumber, compare},
    {"char<?", 1, kAnyNumber, compare},
    {"char>?", 1, kAnyNumber, compare},
    {"char<=?", 1, kAnyNumber, compare},
    {"char>=?", 1, kAnyNumber, compare},
    {"char-ci=?", 1, kAnyNumber, compare},
    {"char-ci<?", 1, kAnyNumber, compare},
    {"char-ci>?", 1, kAnyNumber, compare},
    {"char-ci<=?", 1, kAnyNumber, compare},
    {"char-ci>=?", 1, kAnyNumber, compare},
    {"char-alphabetic?", 1, 1, classify<isLetter>},
    {"char-numeric?", 1, 1, classify<isNumeric>},
    {"char-whitespace?", 1, 1, classify<isWhitespace>},
    {"char-upper-case?", 1, 1, classify<isUpper>},
    {"char-lower-case?", 1, 1, classify<isLower>},
    {"char-upcase", 1, 1, convert<toUpper>},
    {"char-downcase", 1, 1, convert<toLower>},
    {"char->integer", 1, 1, toInteger},
    {"integer->char", 1, 1, fromInteger},
};

}  // namespace

char32_t toLower(char32_t character) {
  for (const Alphabet& alphabet : kAlphabets) {
    if (character >= alphabet.firstCapital && character <= alphabet.lastCapital)
      return character + alphabet.toSmall;
  }
  return character;
}

char32_t toUpper(char32_t character) {
  for (const Alphabet& alphabet : kAlphabets) {
    const char32_t capital = character - alphabet.toSmall;
    if (capital >= alphabet.firstCapital && capital <= alphabet.lastCapital) return capital;
  }
  return character;
}

bool isWhitespace(char32_t character) {
  if (character < 0x80) return isSpace(static_cast<char>(character));
  return (character >= 0x2000 && character <= 0x200A) ||
         std::u32string_view(U"\x85\xA0\x1680\x2028\x2029\x202F\x205F\x3000").find(character) !=
             std::u32string_view::npos;
}

bool relationHolds(std::string_view name, int order) {
  if (order == 0) return name.ends_with("=?");
  return name.find(order < 0 ? '<' : '>') != std::string_view::npos;
}

PrimitiveTable characterTable() { return kCharacterTable; }

}  // namespace ribcage::course
