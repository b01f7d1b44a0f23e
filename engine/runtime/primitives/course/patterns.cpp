// What regular expressions and SLLGEN's parsers need beyond the library.
#include "runtime/primitives/course/tables.hpp"
#include "syntax/atoms.hpp"
#include "syntax/pasted.hpp"
#include "syntax/utf8.hpp"

namespace ribcage::course {
namespace {

// (%cache vector index value) gives the value. No program can see the change, so substitution allows it.
Value storeInCache(Runtime& runtime, const Arguments& args) {
  const std::span<Value> slots = runtime.heap.items(args.expect(0, Tag::Vector, "a vector"));
  return slots[args.position(1, slots.size())] = args[2];
}

// Where each character of `content`, and then its end, lies in `text`, if that starts with a literal for it.
// Otherwise this is empty.
std::vector<size_t> offsetsInLiteral(std::string_view text, std::u32string_view content) {
  const bool isHereString = text.starts_with("#<<");
  if (!isHereString && !text.starts_with('"')) return {};
  std::vector<size_t> offsets;
  for (size_t at = isHereString ? text.find('\n') + 1 : 1; at < text.size();) {
    const size_t start = at;
    if (offsets.size() == content.size()) {
      offsets.push_back(start);
      return offsets;
    }
    char32_t character = decodeUtf8(text, at);
    if (character == '\\' && !isHereString && at < text.size()) {
      std::string escaped;
      if (!readEscape(text, at, escaped)) break;
      if (escaped.empty()) continue;
      size_t first = 0;
      character = decodeUtf8(escaped, first);
    }
    if (character != content[offsets.size()]) break;
    offsets.push_back(start);
  }
  return {};
}

// (%place-in-literal string start end) gives the file and the offsets of that part of the string, as a list,
// or #f if the string is not written in the program.
Value placeInLiteral(Runtime& runtime, const Arguments& args) {
  constexpr size_t kLongestEscape = 10;
  constexpr size_t kLongestOpener = 100;
  const std::u32string_view content = args.string(0);
  const uint32_t aux = runtime.heap.at(args[0])->aux();
  const uint32_t begin = aux >> kLiteralOffsetShift;
  const Sources& sources = runtime.program.sources;
  // The string has no room to say which file it is from.
  for (uint32_t file = 0; (aux & kLiteralString) != 0 && file < sources.size(); ++file) {
    const std::string_view text = sources[file].text();
    if (begin >= text.size()) continue;
    const PlainText plain = makePlain(text.substr(begin, content.size() * kLongestEscape + kLongestOpener),
                                      Notation::SExpression);
    runtime.heap.charge(plain.text.size());
    const std::vector<size_t> offsets = offsetsInLiteral(plain.text, content);
    if (offsets.empty()) continue;
    const size_t first = offsets[args.position(1, offsets.size())];
    const Span span = plain.span(file, first, std::max(first + 1, offsets[args.position(2, offsets.size())]));
    const Value parts[] = {Value::fixnum(file), Value::fixnum(begin + span.begin),
                           Value::fixnum(begin + span.end)};
    return runtime.heap.list(parts);
  }
  return kFalse;
}

constexpr Primitive kPatternTable[] = {
    {"%cache", 3, 3, storeInCache},
    {"%place-in-literal", 3, 3, placeInLiteral},
};

}  // namespace

PrimitiveTable patternTable() { return kPatternTable; }

}  // namespace ribcage::course
