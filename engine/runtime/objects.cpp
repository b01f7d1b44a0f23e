// The heap's objects of varying size.

#include <algorithm>

#include "runtime/heap.hpp"

namespace ribcage {

Value Heap::list(std::span<const Value> items, Value tail) {
  for (size_t i = items.size(); i > 0; --i) tail = cons(items[i - 1], tail);
  return tail;
}

Value Heap::makeMany(Tag tag, uint64_t count, Value fill) {
  const Value object = Value::tagged(tag, allocate(count + 1));
  *at(object) = Value::tagged(Tag::Header, static_cast<uint32_t>(count + 1));
  std::fill_n(at(object) + 1, count, fill);
  return object;
}

Value Heap::makeRaw(Tag tag, uint64_t words, uint32_t aux) {
  const Value object = Value::tagged(tag, allocate(words + 1));
  *at(object) = Value::tagged(Tag::RawHeader, static_cast<uint32_t>(words + 1), aux);
  if (words > 0) at(object)[words].bits = 0;  // the padding, so that equal objects have equal words
  return object;
}

// Two code points share a word; the low bit of aux says that the last word is half empty.
Value Heap::makeString(uint64_t length, char32_t fill) {
  const Value object = makeRaw(Tag::String, length / 2 + length % 2, static_cast<uint32_t>(length % 2));
  std::fill_n(mutableString(object), length, fill);
  return object;
}

Value Heap::makeString(std::u32string_view text) {
  const Value object = makeString(text.size(), 0);
  std::copy(text.begin(), text.end(), mutableString(object));
  return object;
}

std::u32string_view Heap::string(Value object) const {
  const Value header = *at(object);
  return {reinterpret_cast<const char32_t*>(at(object) + 1), (header.payload() - 1) * 2 - (header.aux() & 1)};
}

}  // namespace ribcage
