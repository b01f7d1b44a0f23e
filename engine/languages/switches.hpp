#pragma once

#include <map>
#include <span>
#include <string>

#include "core/program.hpp"
#include "languages/table.hpp"

namespace ribcage {

using Options = std::map<std::string, std::string>;

struct SwitchValue {
  std::string_view id;
  std::string_view name;
  std::string_view meaning;
  LanguageSet languages = kEveryLanguage;  // in which it means something
};

struct Switch {
  std::string_view id;
  std::string_view name;
  std::span<const SwitchValue> values;  // the default first, in the order of the switch's enum
  std::string_view lack;                // what a language lacks when a value means nothing in it
};

std::span<const Switch> switches();

// Why this value has no meaning in the language beside the other options; empty if it has one.
std::string refusalOf(const Language& language, const Options& options, const Switch& chosen,
                      const SwitchValue& value);

// Throws `not-in-language` for an unknown or refused option.
Semantics semanticsOf(const Language& language, const Options& options);

// Throws `not-in-language` at the first thing in the program that substitution cannot explain.
void requireSubstitutable(const Program& program);

}  // namespace ribcage
