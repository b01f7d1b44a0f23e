#pragma once

#include "rewrite/names.hpp"
#include "rewrite/print/expr.hpp"

// A term is printed with words that are no variables of it: keywords, and the constructors of its values. A
// binder spelt like one would capture it in the text alone, so it is respelled there, and no step is taken.
namespace ribcage::rewrite {

// Respells those of the expression's own binders that would capture a word beneath them.
void avoidCapturingWords(Expr& expr, const Names& names);

bool isPrintedKeyword(Family family, std::string_view name);
std::string respelled(const std::string& name, const Names& names);

}  // namespace ribcage::rewrite
