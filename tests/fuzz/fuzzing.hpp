#pragma once

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <initializer_list>
#include <string>
#include <string_view>

#include "languages/analysis.hpp"
#include "syntax/utf8.hpp"

namespace ribcage::fuzzing {

// The API hands the engine only valid UTF-8.
inline std::string validText(std::string_view bytes) {
  std::string text;
  for (size_t at = 0; at < bytes.size();) appendUtf8(text, decodeUtf8(bytes, at));
  return text;
}

// A fuzzer's input: first a byte for each choice, then text.
class Input {
 public:
  Input(const uint8_t* data, size_t size) : rest_(reinterpret_cast<const char*>(data), size) {}

  // The byte 0 picks the first.
  const char* choose(std::initializer_list<const char*> choices) {
    if (rest_.empty()) return *choices.begin();
    const auto byte = static_cast<uint8_t>(rest_.front());
    rest_.remove_prefix(1);
    return choices.begin()[byte % choices.size()];
  }
  std::string text() const { return validText(rest_); }

 private:
  std::string_view rest_;
};

inline void require(bool holds, const char* what, const std::string& evidence) {
  if (holds) return;
  std::fprintf(stderr, "Not so: %s\n%.3000s\n", what, evidence.c_str());
  std::abort();
}

// Text cut inside a character would reach the page as nonsense.
inline void requireText(const std::string& answer) {
  require(validText(answer) == answer, "an answer is UTF-8", answer);
}

// Whatever the text, a front end accepts it or points at a place inside it, and says why.
inline void readAndAnalyze(const Request& request) {
  const Loaded loaded = load(request);
  const std::string analysis = analysisJson(request);
  requireText(analysis);
  if (!loaded.error) return;
  const Span span = loaded.error->span;
  require(!loaded.error->message.empty(), "an error has a message", analysis);
  require(span.begin <= span.end && span.end <= loaded.program->sources[span.file].text().size(),
          "an error lies within its source", analysis);
}

}  // namespace ribcage::fuzzing
