// What the library's ports need from the engine: that primitives heed them, and the reader.
#include "runtime/primitives/course/tables.hpp"
#include "syntax/reader.hpp"
#include "syntax/utf8.hpp"

namespace ribcage::course {
namespace {

// (%install-ports! bindings), before the program starts.
Value installPorts(Runtime& runtime, const Arguments& args) {
  runtime.registers.bindings = args[0];
  runtime.registers.hasPorts = true;
  return kVoid;
}

size_t charactersIn(std::string_view text) {
  size_t count = 0;
  for (size_t at = 0; at < text.size(); ++count) decodeUtf8(text, at);
  return count;
}

// (%read-datum text start) gives the next datum paired with the position after it, or #f if there is none.
// The reader is given twice as much of the text until the datum ends inside it, so that reading a whole text
// takes linear time.
Value readDatum(Runtime& runtime, const Arguments& args) {
  constexpr uint64_t kWorkOfReading = 4;  // for each character
  const Limits& limits = runtime.program.limits;
  const size_t start = args.position(1, args.string(0).size() + 1);
  for (size_t window = 32;; window *= 2) {
    const std::u32string_view rest = args.string(0).substr(start);
    const bool isAll = window >= rest.size();
    std::string text;
    for (const char32_t code : rest.substr(0, window)) appendUtf8(text, code);
    runtime.heap.charge(text.size() * kWorkOfReading);
    try {
      const std::optional<Datum> datum = readFirstDatum(text, limits);
      if (datum && (isAll || datum->span.end < text.size())) {
        const size_t end = start + charactersIn(std::string_view(text).substr(0, datum->span.end));
        return runtime.heap.cons(runtime.fromDatum(*datum), Value::fixnum(static_cast<int64_t>(end)));
      }
      if (isAll) return kFalse;
    } catch (Diagnostic& error) {
      error.span = {};
      if (error.kind == ErrorKind::Limit || error.kind == ErrorKind::NotInLanguage) throw;
      if (isAll) fail(ErrorKind::Syntax, "`read` cannot read its text. " + error.message);
    }
    if (text.size() > limits.sourceBytes)
      failOnLimit("source", "What `read` is reading is past the limit on the size of source text.");
  }
}

constexpr Primitive kPortTable[] = {
    {"%install-ports!", 1, 1, installPorts, Inline::None, kMutates},
    {"%read-datum", 2, 2, readDatum},
};

}  // namespace

PrimitiveTable portTable() { return kPortTable; }

}  // namespace ribcage::course
