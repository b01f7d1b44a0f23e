#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/semantics.hpp"
#include "explain/rules/table.hpp"

namespace ribcage {

// What a step has to say, by the names that sentences use. An empty text counts as absent.
using Slots = std::vector<std::pair<std::string_view, std::string>>;
// For a slot that only chooses a wording.
inline constexpr const char* kSlotPresent = "\x01";

// A rule as a reader sees it.
struct ShownRule {
  std::string id;
  std::vector<std::string> forms;
  std::vector<std::string> premises;
  std::string conclusion;  // empty for a form that is explained in words alone
  std::string meaning;

  bool operator==(const ShownRule&) const = default;
};

// The rows of the table that hold for one language under one set of switches.
class Rulebook {
 public:
  Rulebook(std::string_view language, const Semantics& semantics);

  bool threadsStore() const { return (language_ & rules::kStore) != 0; }
  bool has(std::string_view id) const { return find(id) != nullptr; }
  // The id of the rule for a form or an operator, or `otherwise`.
  std::string_view ruleFor(std::string_view keyword, std::string_view otherwise) const;

  // Empty where the rule has no such sentence.
  std::string sentence(std::string_view id, const Slots& slots) const;
  std::string closing(std::string_view id, const Slots& slots) const;

  std::vector<std::string> grammar() const;
  std::vector<ShownRule> shownRules() const;
  // `Rules` of the JavaScript API.
  std::string json() const;

 private:
  using Rows = std::vector<const rules::Rule*>;

  bool applies(uint16_t languages, uint16_t when) const;
  void select(std::span<const rules::Rule> section, Rows& rows) const;
  const rules::Rule* find(std::string_view id) const;
  std::vector<std::string> formsOf(const rules::Rule& rule) const;
  std::string withPhrases(std::string_view text) const;
  std::string notation(std::string_view text, std::string_view form) const;

  uint16_t language_ = 0;
  uint16_t switches_ = 0;
  Rows machineRows_;  // they give the grammar under either model
  Rows rows_;
};

}  // namespace ribcage
