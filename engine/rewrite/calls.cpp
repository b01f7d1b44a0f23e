#include <cstring>

#include "rewrite/rewriter.hpp"

namespace ribcage::rewrite {
namespace {

enum ContinuationItem : uint8_t { kSavedHandler, kSavedDepth, kSavedLayers, kSavedStack };
static_assert(sizeof(Layer) % sizeof(Value) == 0);

}  // namespace

void Rewriter::call(Value form) {
  const Value callee = plain(operands()[0]);
  const std::span<const Value> given = operands().subspan(1);
  switch (callee.tag()) {
    case Tag::Closure: return callClosure(callee, given);
    case Tag::Primitive: return callPrimitive(primitiveOf(callee), given);
    case Tag::Continuation: return resume(callee, given.empty() ? kVoid : given[0]);
    default: failOnNonProcedure(runtime_, terms_.node(form), callee);
  }
}

void Rewriter::callClosure(Value closure, std::span<const Value> given) {
  const Node& lambda = terms_.node(closure);
  const uint32_t required = lambda.scope->parameters - (lambda.variadic ? 1 : 0);
  if (given.size() < required || (given.size() > required && !lambda.variadic)) {
    failOnClosureArity(program_, lambda, given.size());
  }
  const Value rest = lambda.variadic ? terms_.quote(runtime_.heap.list(unwrap(given.subspan(required))),
                                                    mentionedBy(given.subspan(required)))
                                     : kVoid;
  arguments_.assign(given.begin(), given.begin() + required);
  if (lambda.variadic) arguments_.push_back(rest);
  bind(Terms::is(operands()[0], NodeKind::Variable) ? Rule::Unfold : Rule::Apply, terms_.lambdaOf(closure));
}

void Rewriter::callPrimitive(const Primitive& primitive, std::span<const Value> given) {
  if (primitive.control == Control::None) {
    const Value result = applyPrimitive(runtime_, primitive, unwrap(given), site().span);
    if (!result.isPointer() && !result.is(Tag::Primitive)) return replaceRedex(Rule::Primitive, result);
    // Library code may have stored a procedure anywhere, so what it hands on may mention any name.
    return replaceRedex(Rule::Primitive,
                        terms_.quote(result, top().quiet ? ~NameSet{0} : mentionedBy(given)));
  }
  checkArity(primitive, given.size());
  if (primitive.control == Control::Apply) return spread(primitive, given);
  if (primitive.control == Control::Eval) return evaluate(plain(given[0]));
  const Value parts[] = {given[0], captureContinuation()};
  replaceRedex(Rule::Spread, makeCall(top().quiet, parts));
}

std::span<const Value> Rewriter::unwrap(std::span<const Value> values) {
  arguments_.clear();
  for (const Value value : values) arguments_.push_back(plain(value));
  return arguments_;
}

NameSet Rewriter::mentionedBy(std::span<const Value> values) const {
  NameSet mentioned = 0;
  for (const Value value : values) mentioned |= terms_.mentions(resolved(value));
  return mentioned;
}

void Rewriter::appendItems(std::vector<Value>& terms, Value list) {
  for (Value rest = plain(list); rest.isPair(); rest = runtime_.heap.cdr(rest)) {
    terms.push_back(terms_.quote(runtime_.heap.car(rest), terms_.mentions(list)));
  }
}

void Rewriter::spread(const Primitive& apply, std::span<const Value> given) {
  if (!runtime_.listLength(plain(given.back()))) {
    Arguments{runtime_, apply.name, unwrap(given), site().span}.reject(given.size() - 1, "a list");
  }
  parts_.assign(given.begin(), given.end() - 1);
  appendItems(parts_, given.back());
  replaceRedex(Rule::Spread, makeCall(top().quiet, parts_));
}

void Rewriter::evaluate(Value datum) {
  if (state_.evals == evaluated_.size()) {
    const Node* code = program_.translateForEval(program_, runtime_.toDatum(datum, site().span));
    terms_.learn(*code);
    evaluated_.push_back(code);
  }
  adoptGlobals();
  replaceRedex(Rule::Evaluate, terms_.build(*evaluated_[state_.evals++]));
}

// Only library code gets here, to handle errors: a program that names call/cc is refused.
Value Rewriter::captureContinuation() {
  Heap& heap = runtime_.heap;
  const size_t layers = state_.layers.size() - 1;
  const Value context = heap.makeRaw(Tag::Bignum, 1 + layers * sizeof(Layer) / sizeof(Value));
  std::memcpy(static_cast<void*>(heap.at(context) + 1), state_.layers.data(), layers * sizeof(Layer));
  const Value continuation = heap.makeMany(Tag::Continuation, kSavedStack + top().base, kVoid);
  const std::span<Value> items = heap.items(continuation);
  items[kSavedHandler] = runtime_.registers.handler;
  items[kSavedDepth] = Value::fixnum(static_cast<int64_t>(layers));
  items[kSavedLayers] = context;
  std::copy_n(state_.stack.begin(), top().base, items.begin() + kSavedStack);
  return continuation;
}

void Rewriter::resume(Value continuation, Value value) {
  const std::span<const Value> items = runtime_.heap.items(continuation);
  runtime_.registers.handler = items[kSavedHandler];
  state_.layers.resize(items[kSavedDepth].asFixnum());
  std::memcpy(static_cast<void*>(state_.layers.data()), runtime_.heap.at(items[kSavedLayers]) + 1,
              state_.layers.size() * sizeof(Layer));
  state_.stack.assign(items.begin() + kSavedStack, items.end());
  state_.focus = value;
  state_.calls = top().calls;
  state_.phase = Phase::Focused;
  if (stepping_) event_.rule = Rule::Spread;
}

// A call that is in no program's text takes the place of the student's form that led to it.
Value Rewriter::makeCall(bool hidden, std::span<const Value> parts) {
  return terms_.make(NodeKind::Call, hidden, site(), kFalse, parts);
}

}  // namespace ribcage::rewrite
