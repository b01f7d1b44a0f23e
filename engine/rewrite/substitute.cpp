#include "rewrite/term.hpp"

// These walks recurse only into open terms. What has been substituted is closed, so they go no deeper than
// the source is nested, however the term has grown.
namespace ribcage::rewrite {

Value Terms::substitute(Value term, const Scope& scope, std::span<const Value> replacements) {
  const uint32_t wanted = names_.of(scope).level;
  if (level(term) != wanted) return term;
  Value target = detail(term);
  if (refersTo(term, scope)) {
    target = replacements[node(term).address.index];
    if (!isDefinition(target)) return target;
  }
  return mapChildren(term, target, [&](Value part, uint32_t) {
    return level(part) == wanted ? substitute(part, scope, replacements) : part;
  });
}

Value Terms::rename(Value binderTerm, uint32_t index, uint32_t newSuffix) {
  const Scope& scope = *node(binderTerm).scope;
  const Value suffixes = heap_.makeMany(Tag::Vector, scope.binders.size(), kFalse);
  for (uint32_t i = 0; i < scope.binders.size(); ++i) {
    heap_.items(suffixes)[i] = Value::fixnum(i == index ? newSuffix : suffix(binderTerm, i));
  }
  return mapChildren(binderTerm, suffixes,
                     [&](Value part, uint32_t) { return retarget(part, scope, index, newSuffix); });
}

Value Terms::retarget(Value term, const Scope& scope, uint32_t index, uint32_t suffix) {
  if (!isOpen(term)) return term;
  const bool renamed = refersTo(term, scope) && node(term).address.index == index;
  return mapChildren(term, renamed ? Value::fixnum(suffix) : detail(term),
                     [&](Value part, uint32_t) { return retarget(part, scope, index, suffix); });
}

Value Terms::replaceInBody(Value binderTerm, Value part, Value replacement) {
  const uint32_t last = count(binderTerm) - 1;
  return mapChildren(binderTerm, detail(binderTerm), [&](Value child, uint32_t index) {
    return index == last ? replace(child, part, replacement) : child;
  });
}

Value Terms::replace(Value term, Value part, Value replacement) {
  if (term == part) return replacement;
  if (!isOpen(term)) return term;
  return mapChildren(term, detail(term),
                     [&](Value child, uint32_t) { return replace(child, part, replacement); });
}

}  // namespace ribcage::rewrite
