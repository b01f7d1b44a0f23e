#pragma once

#include <string>

#include "explain/rules/rulebook.hpp"
#include "machine/machine.hpp"

namespace ribcage {

// The id of the rule that the machine's last step applied.
std::string_view ruleOfStep(const Machine& machine, const Rulebook& rulebook);
// The same, but for a form that the front end expands, the rule of what it becomes.
std::string_view basicRuleOfStep(const Machine& machine, const Rulebook& rulebook);
// The rule for a node as far as its form alone tells; empty where that depends on a test.
std::string_view ruleOfNode(const Node& node, const Program& program, const Rulebook& rulebook);

std::string sentenceOfStep(const Machine& machine, const Rulebook& rulebook);

// `State` of the JavaScript API.
std::string stateJson(const Machine& machine, const Rulebook& rulebook);

}  // namespace ribcage
