#pragma once

#include "rewrite/print/expr.hpp"

namespace ribcage::rewrite {

// An atom, or a list between `text` and `closing`.
struct SExpression {
  std::string text;
  std::vector<SExpression> items;
  const char* closing = nullptr;  // null for an atom
  Mark mark = Mark::None;

  bool isAtom() const { return closing == nullptr; }
};

// Breaks and indents as a Scheme editor would.
void write(Layout& layout, const SExpression& form);

SExpression toSExpression(const Program& program, const Expr& expr);

// The outermost level of a datum.
SExpression toSExpression(const Datum& datum, const std::function<SExpression(const Datum&)>& convertItem);

// A form that the front end has expanded, as it was typed but with its parts as they now are.
// Nothing if the term is printed by its kind.
std::optional<SExpression> asTyped(const Program& program, const Expr& expr);

}  // namespace ribcage::rewrite
