#include "explain/compare/prediction.hpp"

#include <algorithm>

#include "explain/compare/sides.hpp"
#include "syntax/characters.hpp"
#include "syntax/json.hpp"

namespace ribcage {
namespace {

// A reader is waiting, so every run here is short.
constexpr uint64_t kOwnSteps = 100'000'000;
constexpr uint64_t kLeastOtherSteps = 1'000'000;
constexpr uint64_t kMostOtherSteps = 20'000'000;
constexpr size_t kAnswerBytes = 4096;

constexpr std::pair<const char*, const char*> kOtherSemantics[] = {
    {"scope", "lexical"}, {"scope", "dynamic"}, {"passing", "value"}, {"passing", "reference"},
    {"passing", "name"},  {"passing", "need"},  {"cond", "lazy"},     {"cond", "eager"},
};

using Words = std::vector<std::string>;

// Spacing, quotes, commas, the shape of brackets and pasted characters make no difference to an answer.
Words wordsOf(std::string_view typed) {
  const std::string kept(typed.substr(0, kAnswerBytes));
  const Sources sources = {SourceFile("", kept, Notation::SExpression)};
  Words words(1);
  for (const char c : oneLine(sources, {0, 0, static_cast<uint32_t>(kept.size())}, kAnswerBytes)) {
    if (c == '(' || c == '[' || c == ')' || c == ']') {
      words.emplace_back(c == '(' || c == '[' ? "(" : ")");
      words.emplace_back();
    } else if (isDelimiter(c)) {
      words.emplace_back();
    } else {
      words.back() += c;
    }
  }
  std::erase(words, "");
  for (std::string& word : words) {
    const std::string lower = lowerCase(word);
    if (lower == "true" || lower == "#true" || lower == "#t") word = "#t";
    if (lower == "false" || lower == "#false" || lower == "#f") word = "#f";
  }
  return words;
}

bool mentionsAny(const Words& answer, std::initializer_list<std::string_view> stems) {
  return std::any_of(answer.begin(), answer.end(), [&](const std::string& word) {
    const std::string lower = lowerCase(word);
    return std::any_of(stems.begin(), stems.end(),
                       [&](std::string_view stem) { return lower.starts_with(stem); });
  });
}

bool gives(const Session& session, const Words& answer) {
  if (answer.empty()) return false;
  const bool saysEndless =
      mentionsAny(answer, {"loop", "forever", "infinite", "endless", "diverge", "never"});
  if (const auto& error = session.error()) {
    if (error->kind == ErrorKind::Limit) {
      return saysEndless || mentionsAny(answer, {"limit", "⊥"}) ||
             (error->limit == "memory" && mentionsAny(answer, {"overflow", "memory"}));
    }
    if (error->kind == ErrorKind::Unbound && mentionsAny(answer, {"undefined"})) return true;
    return mentionsAny(answer, {"error", "fail", "crash", "exception", "⊥", idOf(error->kind)});
  }

  const Transcript& transcript = session.recording()->transcript();
  const std::string last = transcript.lastValue().value_or("");
  if (answer == wordsOf(last)) return true;
  if (last.starts_with("<Closure") && mentionsAny(answer, {"closure", "procedure", "function"})) return true;
  if (session.program().semantics.family == Family::Lex && answer == Words{last == "#t" ? "1" : "0"})
    return true;
  std::string values;
  for (const Transcript::FormValue& value : transcript.values()) {
    if (values.size() < kAnswerBytes) values += value.text + " ";
  }
  const std::string output = transcript.output().substr(0, kAnswerBytes);
  return answer == wordsOf(values) || answer == wordsOf(output) || answer == wordsOf(output + " " + last);
}

}  // namespace

std::string judgeJson(const Request& request, const std::string& answer) {
  const Words words = wordsOf(answer);
  // The machine gives the same answers as the rewriter, and far sooner.
  Request bounded = request;
  bounded.options.erase("model");
  bounded.limits.steps = std::min(request.limits.steps, kOwnSteps);
  const TimelineSettings settings = {.keepsCheckpoints = false};
  Session own(bounded, settings);
  own.finish();

  Json json;
  json.beginObject();
  if (gives(own, words))
    return json.field("verdict", "right").field("message", "That is right.").endObject().take();
  bounded.limits.steps =
      std::min(bounded.limits.steps, isUnfinished(own)
                                         ? kLeastOtherSteps
                                         : std::clamp(10 * own.length(), kLeastOtherSteps, kMostOtherSteps));
  for (const auto& [option, value] : kOtherSemantics) {
    Session other(withChanges(bounded, {{option, value}}), settings);
    if (own.recording() == nullptr || other.recording() == nullptr) continue;
    // The name is that of the one switch, though others may have had to give way to it.
    Semantics semantics = own.program().semantics;
    const Semantics& theirs = other.program().semantics;
    semantics.scope = theirs.scope;
    semantics.passing = theirs.passing;
    semantics.cond = theirs.cond;
    const std::string name = nameOfSide(semantics, own.program().semantics, true);
    if (name.empty()) continue;
    other.finish();
    // A run that is merely long must not pass for an endless one.
    if (!gives(other, words) || (isUnfinished(other) && own.length() > other.length() / 10)) continue;
    json.field("verdict", "other").field("message", "That is the answer under " + name + ".");
    writeOptions(json, "options", withChanges(request, {{option, value}}).options);
    return json.endObject().take();
  }
  return json.field("verdict", "wrong").field("message", "That is not the answer.").endObject().take();
}

}  // namespace ribcage
