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

}  // namespace ribcage::rewrite
