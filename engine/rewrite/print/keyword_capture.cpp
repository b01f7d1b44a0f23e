#include "rewrite/print/keyword_capture.hpp"

#include <algorithm>

#include "core/resolve.hpp"

namespace ribcage::rewrite {
namespace {

constexpr std::pair<NodeKind, std::string_view> kKeywordsOfKinds[] = {
    {NodeKind::If, "if"},         {NodeKind::Cond, "cond"},     {NodeKind::Cond, "else"},
    {NodeKind::And, "and"},       {NodeKind::Or, "or"},         {NodeKind::Lambda, "lambda"},
    {NodeKind::Let, "let"},       {NodeKind::Let, "let*"},      {NodeKind::Letrec, "letrec"},
    {NodeKind::Define, "define"}, {NodeKind::Sequence, "begin"}};

bool hasClauseWord(const Datum& form, std::string_view word) {
  if (word != "else" && word != "=>" && word != "unquote") return false;
  return form.isSymbol(word) || std::any_of(form.items.begin(), form.items.end(),
                                            [&](const Datum& item) { return hasClauseWord(item, word); });
}

// `isMoved`: the expression was not written here, but substituted in.
bool printsWord(const Expr& expr, std::string_view word, bool isMoved) {
  isMoved = isMoved || expr.node != expr.place;
  if (expr.node == nullptr) {
    const bool isImplied = expr.place != nullptr && expr.place->hidden;
    if (!isImplied && (expr.text.starts_with('\'') ? word == "quote" : expr.text == word)) return true;
  } else if (isMoved && expr.node->origin.form != nullptr && expr.node->origin.role != Origin::Role::Whole &&
             expr.kind != NodeKind::Variable) {
    const Datum& form = *expr.node->origin.form;
    if (!form.items.empty() && (form.items[0].isSymbol(word) || hasClauseWord(form, word))) return true;
  }
  const bool isPrintedByKind =
      !expr.hidden && expr.node != nullptr && expr.node->origin.role != Origin::Role::Body;
  for (const auto& [kind, keyword] : kKeywordsOfKinds) {
    if (isPrintedByKind && kind == expr.kind && keyword == word) return true;
  }
  return std::any_of(expr.children.begin(), expr.children.end(),
                     [&](const Expr& child) { return printsWord(child, word, isMoved); });
}

void respellUses(Expr& expr, const Scope& scope, uint32_t index, const std::string& name) {
  // A nested copy of the same binding form has variables of its own.
  if (expr.node == nullptr || expr.node->scope == &scope) return;
  const bool isNamed =
      expr.kind == NodeKind::Variable || expr.kind == NodeKind::Define || expr.kind == NodeKind::Assign;
  if (isNamed && !expr.lifted && expr.node->address.scope == &scope && expr.node->address.index == index)
    expr.text = name;
  for (Expr& child : expr.children) respellUses(child, scope, index, name);
}

}  // namespace

void avoidCapturingWords(Expr& expr, const Names& names) {
  for (uint32_t index = 0; index < expr.names.size(); ++index) {
    bool captures = false;
    for (size_t child = 0; child < expr.children.size() && !captures; ++child) {
      captures = isInScope(*expr.node, child) && printsWord(expr.children[child], expr.names[index], false);
    }
    if (!captures) continue;
    expr.names[index] = respelled(expr.names[index], names);
    for (Expr& child : expr.children) respellUses(child, *expr.node->scope, index, expr.names[index]);
  }
}

bool isPrintedKeyword(Family family, std::string_view name) {
  if (family == Family::Eopl) return name == "emptylist";
  return name == "quote" || std::any_of(std::begin(kKeywordsOfKinds), std::end(kKeywordsOfKinds),
                                        [&](const auto& entry) { return entry.second == name; });
}

// No renaming step gives the suffix 0.
std::string respelled(const std::string& name, const Names& names) {
  std::string fresh = name + "_0";
  while (names.isBound(fresh) || names.isGlobal(fresh)) fresh += '0';
  return fresh;
}

}  // namespace ribcage::rewrite
