#include "explain/stack/call_text.hpp"

#include "explain/steps/wording.hpp"
#include "syntax/messages.hpp"

namespace ribcage {

std::string_view procedureName(const Node& lambda) {
  const Node* parent = lambda.parent;
  if (!lambda.name.empty() || parent == nullptr) return lambda.name;
  if (parent->kind == NodeKind::Define) return parent->name;
  // A clause of a `case-lambda` has the name of the whole.
  const Node* whole = parent;
  while (whole->hidden && whole->parent != nullptr && whole->kind != NodeKind::Lambda) whole = whole->parent;
  if (whole != parent && whole->signature != nullptr && whole->origin.isOfSameFormAs(lambda.origin))
    return procedureName(*whole);
  if (parent->hidden || (parent->kind != NodeKind::Let && parent->kind != NodeKind::Letrec)) return {};
  for (size_t i = 0; i + 1 < parent->children.size(); ++i) {
    if (parent->children[i] == &lambda) return parent->scope->binders[i].name;
  }
  return {};
}

CallText callText(const Machine& machine, Value frame, const Node* site, size_t maxBytes) {
  constexpr size_t kMostArguments = 12;
  constexpr size_t kLambdaBytes = 36;
  const Heap& heap = machine.heap();
  const Scope& scope = *machine.scopeOf(frame);
  const Node& lambda = *scope.owner;

  std::string_view name = procedureName(lambda);
  if (name.empty() && site != nullptr && !site->hidden && site->kind == NodeKind::Call) {
    const Node& callee = *site->children[0];
    // Not `apply` or `map`, which call another procedure than themselves.
    const Global* global = callee.kind == NodeKind::Variable && callee.address.isGlobal()
                               ? &machine.program().globals[callee.address.index]
                               : nullptr;
    if (callee.kind == NodeKind::Variable && (global == nullptr || (global->defined && !global->library)))
      name = callee.name;
  }
  CallText call{name.empty() ? textOf(machine.program(), lambda, kLambdaBytes) : excerpt(name), {}, false};

  const uint32_t named = scope.parameters - (lambda.variadic ? 1 : 0);
  const size_t bytes = std::max(kValueBytes, maxBytes / std::max(1U, scope.parameters));
  const auto add = [&](Value value, uint32_t index) {
    if (value.is(Tag::Default)) return;
    call.hasMore = call.arguments.size() == kMostArguments;
    if (call.hasMore) return;
    CallText::Argument& argument = call.arguments.emplace_back();
    argument.text = operandText(machine, value, bytes);
    argument.index = index;
    if (lambda.signature != nullptr && index < lambda.signature->parameters.size())
      argument.keyword = lambda.signature->parameters[index].keyword;
  };
  uint32_t index = 0;
  for (; index < named; ++index) add(slotOf(heap, frame, index), index);
  for (Value rest = lambda.variadic ? slotOf(heap, frame, named) : kNull; rest.isPair() && !call.hasMore;
       rest = heap.cdr(rest)) {
    add(heap.car(rest), index++);
  }
  return call;
}

std::string CallText::whole() const {
  std::string text = "(" + procedure;
  for (const Argument& argument : arguments)
    text += phrase(argument.keyword.empty() ? " {}{}" : " {} {}", argument.keyword, argument.text);
  return text + (hasMore ? " …)" : ")");
}

}  // namespace ribcage
