#pragma once

#include <functional>
#include <optional>
#include <string_view>

#include "core/program.hpp"

namespace ribcage {

// What a language knows of the names that a program uses without binding them.
struct Builtins {
  std::function<const Primitive*(std::string_view)> primitive;
  // For a name that only a higher language has: throws the error, or gives it to be raised if the name is
  // ever evaluated.
  std::function<std::optional<Diagnostic>(const Node&)> refusal;
};

// Fills in parents, addresses and globals, and makes a Primitive node of each call to a primitive that
// the program never rebinds. A name that the program binds somewhere is never refused. It deals with the
// statements from `first` on, which stand inside the scopes `around`.
void resolve(Program& program, size_t first, const Scopes& around, const Builtins& builtins = {});

// The scopes around a top-level form: that of the initial environment, if there is one.
Scopes outermostScopes(const Program& program);

// Throws if two binders of the scope have one name. `form` reads like "`let`".
void requireDistinct(const Scope& scope, std::string_view form);
[[noreturn]] void failOnRepeatedName(const Binder& binder, std::string_view form);

// Whether the node is what a Call calls.
bool isOperator(const Node& node);

// Whether the node's child of that index is evaluated inside the node's own scope.
bool isInScope(const Node& node, size_t child);

// Visits the user's nodes in source order, with the scope around each and its depth in the tree.
// It does not recurse, so it is safe before the depth has been checked.
void walk(const Program& program, const std::function<void(const Node&, const Scope*, uint32_t)>& visit);

}  // namespace ribcage
