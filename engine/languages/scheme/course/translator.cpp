#include "languages/scheme/course/translator.hpp"

#include <algorithm>
#include <utility>

#include "languages/scheme/course/forms.hpp"
#include "syntax/messages.hpp"

namespace ribcage::course {

const Form* Translator::formOf(const Datum& form) {
  const bool isCombination = (form.isList() || form.kind == Datum::Kind::DottedList) && !form.items.empty();
  return isCombination ? findForm(builtinName(form.items[0])) : nullptr;
}

bool Translator::isKeyword(const Datum& name, std::string_view keyword) {
  return name.isSymbol(keyword) && !isBound(name.text);
}

bool Translator::isDefinition(const Datum& form) {
  const Form* kind = formOf(form);
  if (kind == nullptr) return false;
  if (kind->keyword != "begin") return kind->declare != nullptr;
  return std::any_of(form.items.begin(), form.items.end(),
                     [&](const Datum& part) { return isDefinition(part); });
}

void Translator::declareNamesOf(const Datum& form) {
  const Form* kind = formOf(form);
  if (kind == nullptr) return;
  if (kind->keyword == "begin") {
    for (const Datum& part : form.items) declareNamesOf(part);
  } else if (kind->declare != nullptr) {
    checkShape(*kind, form);
    kind->declare(*this, form);
  }
}

Node* Translator::special(const Form& kind, const Datum& form) {
  checkShape(kind, form);
  const Span outer = std::exchange(span_, form.span);
  Node* result = kind.translate(*this, form);
  span_ = outer;
  return result;
}

Node* Translator::expression(const Datum& form) {
  if (form.isSymbol()) return variable(form);
  if (const Form* kind = formOf(form)) {
    if (kind->declare == nullptr) return special(*kind, form);
    failSyntax(
        form.span, phrase("`{}` cannot be used here, where a value is needed.", kind->keyword),
        "A definition goes at the top level or in a body. Is a closing parenthesis missing before it?");
  }
  if (form.kind == Datum::Kind::DottedList) {
    failSyntax(form.span, "A call cannot have a dot in it.",
               "For a pair, put a quote before it, or use `cons`.");
  }
  // In MIT Scheme, whose files name no language, the empty list needs no quote.
  if (form.isList() && form.items.empty() && !topLevel->header.empty()) {
    failSyntax(form.span, "`()` is a call with no procedure.", "The empty list is `'()`.");
  }
  if (form.isList() && !form.items.empty()) return call(form);
  Node* literal = constant(form);
  literal->span = form.span;
  literal->hidden = hiding;
  return literal;
}

Nodes Translator::expressions(Data forms) {
  Nodes nodes;
  for (const Datum& form : forms) nodes.push_back(expression(form));
  return nodes;
}

Node* Translator::call(const Datum& form) {
  const Datum& head = form.items[0];
  const std::string_view name = builtinName(head);
  const bool callsBuiltin = isBuiltin(name);
  // It may be a special form, whose operands would not make sense as expressions.
  if (!callsBuiltin && unsupportedName(name)) return variable(head);

  const Span outer = std::exchange(span_, form.span);
  Nodes parts;
  if (!callsBuiltin) parts.push_back(expression(head));
  for (const Datum& operand : after(form, 1)) {
    parts.push_back(name == "sort" && operand.isSymbol("#:key") ? constant(operand) : expression(operand));
  }
  Node* result = callsBuiltin ? apply(name, std::move(parts)) : node(NodeKind::Call, std::move(parts));
  result->hidden = hiding;
  if (callsBuiltin && result->kind == NodeKind::Call) {
    result->children[0]->hidden = hiding;
    result->children[0]->span = head.span;
    if (!inLibrary_) result = guardIfCheck(*this, name, result);
  }
  span_ = outer;
  return result;
}

Node* Translator::definitionOrExpression(const Datum& form) {
  if (!isDefinition(form)) return expression(form);
  const Form& kind = *formOf(form);
  if (kind.declare != nullptr) return special(kind, form);
  Nodes parts;
  for (const Datum& part : after(form, 1)) parts.push_back(definitionOrExpression(part));
  return shown(node(NodeKind::Sequence, std::move(parts)), form);
}

Node* Translator::body(Data forms, Scope& scope) {
  Scope* outer = std::exchange(declaringIn_, &scope);
  for (const Datum& form : forms) declareNamesOf(form);
  Nodes parts;
  for (const Datum& form : forms) parts.push_back(definitionOrExpression(form));
  declaringIn_ = outer;
  if (parts.size() == 1) return parts[0];
  Node* all = node(NodeKind::Sequence, std::move(parts));
  all->span = spanOf(forms);
  all->hidden = hiding;
  return all;
}

Node* Translator::sequence(Data forms) {
  if (forms.empty()) return nothing();
  if (std::none_of(forms.begin(), forms.end(), [&](const Datum& form) { return isDefinition(form); })) {
    Scope unused;
    return body(forms, unused);
  }
  Scope* scope = scopeOf({}, "");
  Node* block = let(scope, {}, body(forms, *scope));
  leave(*scope);
  block->span = spanOf(forms);
  block->hidden = hiding;
  return block;
}

Node* Translator::forEval(const Datum& form) {
  // An earlier `eval` may have been abandoned halfway, at a syntax error.
  locals_.clear();
  declaringIn_ = nullptr;
  hiding = false;
  topLevel = &topLevels_.front();
  span_ = form.span;
  const Datum& source = isDefinition(form) ? keep(form) : form;
  declareNamesOf(source);
  claimAssignedNames(source);
  Node* root = definitionOrExpression(source);
  completeTree(*root);
  return root;
}

}  // namespace ribcage::course
