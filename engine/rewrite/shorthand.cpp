#include "rewrite/shorthand.hpp"

#include <algorithm>
#include <string_view>

namespace ribcage::rewrite {
namespace {

bool isOneOf(const Node& node, std::initializer_list<std::string_view> forms) {
  return std::find(forms.begin(), forms.end(), node.form) != forms.end();
}

// A loop's plumbing is shown, because each round of it is a call.
bool isPlumbingOfLoop(const Node& node) {
  if (node.kind == NodeKind::Variable) {
    const Node* letrec = node.address.isGlobal() ? nullptr : node.address.scope->owner;
    return letrec != nullptr && letrec->parent != nullptr && isLoop(*letrec->parent) &&
           letrec == letrec->parent->children[0];
  }
  return node.kind == NodeKind::Letrec && node.form.empty() && node.parent != nullptr &&
         !node.parent->hidden && node.parent->form == "do" && node.span == node.parent->span;
}

// A `cond` with a clause `(test)` or `(test => receiver)` expands into a nest of forms.
bool continuesCond(const Node& part, const Node& whole) {
  return part.span == whole.span && part.kind != NodeKind::Constant && (part.form == "cond" || part.hidden) &&
         (whole.form == "cond" || whole.hidden);
}

bool isPlainCond(const Node& cond) {
  return cond.form == "cond" && (cond.children.empty() || !continuesCond(*cond.body(), cond)) &&
         (cond.parent == nullptr || !continuesCond(cond, *cond.parent));
}

// Optional parameters are taken from a list of the remaining arguments, which has no name in the text.
bool hasOptionalParameters(const Node& lambda) {
  const Node& body = *lambda.body();
  return lambda.variadic && body.span == lambda.span && (body.hidden || body.kind == NodeKind::Let);
}

}  // namespace

bool isLoop(const Node& call) {
  return call.kind == NodeKind::Call && !call.hidden && isOneOf(call, {"let", "do"}) &&
         call.children[0]->kind == NodeKind::Letrec;
}

bool definesNames(const Node& form) {
  if (form.kind != NodeKind::Sequence && form.kind != NodeKind::Let)
    return form.kind == NodeKind::Define && form.address.isGlobal();
  return std::any_of(form.children.begin(), form.children.end(),
                     [](const Node* part) { return definesNames(*part); });
}

bool isOutOfSight(const Node& node) {
  if (node.hidden) return !isPlumbingOfLoop(node);
  if (node.form.empty()) return false;
  switch (node.kind) {
    case NodeKind::Constant:
    case NodeKind::Variable:
    case NodeKind::Letrec:
    case NodeKind::Assign:
    case NodeKind::And: return false;
    case NodeKind::Or: return node.form != "or";
    case NodeKind::Call: return !isOneOf(node, {"let", "do"});
    case NodeKind::If: return !isOneOf(node, {"if", "when", "unless", "do"});
    case NodeKind::Cond: return !isPlainCond(node);
    case NodeKind::Let: return !isOneOf(node, {"let", "let*", "local"});
    case NodeKind::Lambda:
      return !isOneOf(node, {"lambda", "λ", "define", "let", "do"}) || hasOptionalParameters(node);
    case NodeKind::Sequence: return node.form != "begin";
    case NodeKind::Define: return node.form != "define";
    default: return true;
  }
}

}  // namespace ribcage::rewrite
