#pragma once

#include <algorithm>

#include "core/node.hpp"

// Which nodes the student sees rewritten.
namespace ribcage::rewrite {

// What a macro, or a form such as `case`, expands into is rewritten out of sight: the machine can point at
// its text, but a term made of it would be in no syntax that the student wrote.
inline bool isOutOfSight(const Node& node) {
  using Role = Origin::Role;
  const Origin& origin = node.origin;
  if (origin.author == Origin::Author::Template || origin.role == Role::Plumbing) return true;
  return node.hidden && origin.role != Role::Part;
}

// A sequence of one expression is that expression, unless it keeps the place of a macro's use.
inline bool isTransparent(const Node& node) {
  return node.kind == NodeKind::Sequence && node.children.size() == 1 &&
         node.origin.role != Origin::Role::MacroUse;
}

// Whether a top-level form is a definition, or expands into some.
inline bool definesNames(const Node& form) {
  if (form.origin.role == Origin::Role::MacroDefinition) return true;
  if (form.kind != NodeKind::Sequence && form.kind != NodeKind::Let)
    return form.kind == NodeKind::Define && form.address.isGlobal();
  return std::any_of(form.children.begin(), form.children.end(),
                     [](const Node* part) { return definesNames(*part); });
}

}  // namespace ribcage::rewrite
