#pragma once

#include <gtest/gtest.h>

#include <algorithm>

#include "explain/diagram/layout.hpp"
#include "explain/session.hpp"

namespace ribcage::diagram {

using Switches = std::map<std::string, std::string>;

inline constexpr const char* kFactorial = "(define fact (lambda (n) (if (= n 0) 1 (* n (fact (- n 1))))))";

// A finished run, and its pictures.
class Drawn {
 public:
  Drawn(std::string language, std::string source, Switches switches = {}, TimelineSettings settings = {})
      : Drawn(requestFor(std::move(language), std::move(source), std::move(switches)), settings) {}
  explicit Drawn(const Request& request, TimelineSettings settings = {}) : session_(request, settings) {
    session_.finish();
  }

  Session& session() { return session_; }
  uint64_t end() const { return session_.length(); }
  Picture picture(uint64_t step) { return session_.picture(step, options); }
  Scene scene(uint64_t step) { return layOut(picture(step), options.width); }
  std::string text(uint64_t step) { return session_.exportDiagram(step, DiagramFormat::Text, options); }

  // The last step of that kind whose expression reads `code`.
  uint64_t last(StepKind kind, std::string_view code) {
    uint64_t found = 0;
    for (uint64_t step = 1; step <= end(); ++step) {
      const Event& event = session_.timeline()->seek(step).event();
      if (event.kind == kind && oneLine(session_.program().sources, event.node->span, 200) == code)
        found = step;
    }
    EXPECT_NE(found, 0U) << "no such step: " << code;
    return found;
  }

  DiagramOptions options;

 private:
  static Request requestFor(std::string language, std::string source, Switches switches) {
    Request request;
    request.language = std::move(language);
    request.source = std::move(source);
    request.options = std::move(switches);
    request.limits.steps = 30'000'000;
    return request;
  }

  Session session_;
};

inline const Card& cardOf(const Picture& picture, const std::string& id) {
  const auto card =
      std::find_if(picture.cards.begin(), picture.cards.end(), [&](const Card& one) { return one.id == id; });
  if (card == picture.cards.end()) throw std::runtime_error("no card is called " + id);
  return *card;
}

inline int countOf(const Picture& picture, Object::Kind kind) {
  return static_cast<int>(std::count_if(picture.objects.begin(), picture.objects.end(),
                                        [&](const Object& object) { return object.kind == kind; }));
}

inline testing::AssertionResult says(const std::string& text, std::string_view part) {
  if (text.find(part) != std::string::npos) return testing::AssertionSuccess();
  return testing::AssertionFailure() << "no \"" << part << "\" in:\n" << text;
}

}  // namespace ribcage::diagram
