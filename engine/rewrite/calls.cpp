#include <cstring>

#include "rewrite/rewriter.hpp"
#include "runtime/continuation.hpp"
#include "runtime/multiple_values.hpp"

namespace ribcage::rewrite {
namespace {

enum ContinuationItem : uint8_t { kSavedDepth = kExtentItems, kSavedLayers, kSavedStack };
static_assert(sizeof(Layer) % sizeof(Value) == 0);

}  // namespace

void Rewriter::call(Value form) {
  const Value callee = plain(operands()[0]);
  std::span<const Value> given = operands().subspan(1);
  std::vector<Value> matched;
  if (program_.argumentMatcher != nullptr) {
    // A closure's arguments are only moved, so they stay the terms that they are.
    const bool unwraps = callee.is(Tag::Primitive);
    std::vector<Value> parts{callee};
    for (const Value operand : given) parts.push_back(unwraps ? plain(operand) : operand);
    const Value list = applyPrimitive(runtime_, *program_.argumentMatcher, parts, {});
    appendItems(matched, terms_.quote(list, unwraps ? mentionedBy(given) : 0));
    if (!list.isFalse()) given = matched;
  }
  switch (callee.tag()) {
    case Tag::Closure: return callClosure(callee, given);
    case Tag::Primitive: return callPrimitive(primitiveOf(callee), given);
    case Tag::Continuation: return resume(callee, given);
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
    if (primitive.multiple == MultipleValues::Gives) expectPlaceFor(result);
    if (!result.isPointer() && !result.is(Tag::Primitive)) return replaceRedex(Rule::Primitive, result);
    // Library code may have stored a procedure anywhere, so what it hands on may mention any name.
    return replaceRedex(Rule::Primitive,
                        terms_.quote(result, top().quiet ? ~NameSet{0} : mentionedBy(given)));
  }
  checkArity(primitive, given.size());
  if (primitive.control == Control::Apply) return spread(primitive, given);
  if (primitive.control == Control::Eval) return evaluate(primitive, given);
  if (primitive.control == Control::Exit) return exitProgram();
  const Value parts[] = {given[0], captureContinuation()};
  replaceRedex(Rule::Spread, makeCall(top().quiet, parts));
}

// The name becomes what an entry has defined it as.
void Rewriter::callRedefined(const Node& call) {
  parts_.assign(1, global(call.address.index));
  parts_.insert(parts_.end(), operands().begin(), operands().end());
  replaceRedex(Rule::Shorthand, makeCall(top().quiet, parts_));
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

void Rewriter::evaluate(const Primitive& eval, std::span<const Value> given) {
  const Node& code = program_.nodes[applyPrimitive(runtime_, eval, unwrap(given), site().span).asFixnum()];
  if (state_.evals++ == evalsLearned_) {
    terms_.learn(code);
    ++evalsLearned_;
  }
  adoptGlobals();
  replaceRedex(Rule::Evaluate, terms_.build(code));
}

void Rewriter::exitProgram() {
  replaceRedex(Rule::Primitive, kVoid);
  finishStatement();
  state_.statement = static_cast<uint32_t>(program_.statements.size());
}

// A tail position leaves no layer, so the nearest Form around the redex is the one that waits for its values.
void Rewriter::expectPlaceFor(Value packed) const {
  if (!areValues(runtime_.heap, packed)) return;
  size_t inner = state_.layers.size() - 1;
  while (inner > 0 && state_.layers[inner - 1].role != Layer::Role::Form) --inner;
  if (inner == 0) return;
  const Layer& waiting = state_.layers[inner - 1];
  const Value form = state_.stack[waiting.base];
  const uint32_t hole = state_.layers[inner].base - waiting.base - 1;
  if (Terms::is(form, NodeKind::Sequence)) return;
  if (Terms::is(form, NodeKind::Primitive) && hole == 0 && takesValues(terms_.node(form))) return;
  const Node& giver = terms_.node(terms_.child(form, hole));
  const bool isInLibrary = giver.hidden && waiting.quiet;
  Diagnostic error = misplacedValues(runtime_.heap, packed, isInLibrary);
  error.span = isInLibrary ? program_.nodes[waiting.site].span : giver.span;
  throw error;
}

// Only library code gets here, to handle errors: a program that names call/cc is refused.
Value Rewriter::captureContinuation() {
  Heap& heap = runtime_.heap;
  const size_t layers = state_.layers.size() - 1;
  const Value context = heap.makeRaw(Tag::Bignum, 1 + layers * sizeof(Layer) / sizeof(Value));
  std::memcpy(static_cast<void*>(heap.at(context) + 1), state_.layers.data(), layers * sizeof(Layer));
  const Value continuation = heap.makeMany(Tag::Continuation, kSavedStack + top().base, kVoid);
  const std::span<Value> items = heap.items(continuation);
  saveExtent(runtime_, continuation);
  items[kSavedDepth] = Value::fixnum(static_cast<int64_t>(layers));
  items[kSavedLayers] = context;
  std::copy_n(state_.stack.begin(), top().base, items.begin() + kSavedStack);
  return continuation;
}

void Rewriter::resume(Value continuation, std::span<const Value> given) {
  if (const Value rewinder = rewinderFor(runtime_, continuation); !rewinder.isFalse()) {
    parts_.assign({rewinder, continuation});
    parts_.insert(parts_.end(), given.begin(), given.end());
    return replaceRedex(Rule::Spread, makeCall(top().quiet, parts_));
  }
  if (given.size() != 1) {
    fail(ErrorKind::NotInLanguage, "Under substitution, a continuation takes only one value.",
         "Set Model back to Environment.");
  }
  const Value value = given[0];
  const std::span<const Value> items = runtime_.heap.items(continuation);
  restoreExtent(runtime_, continuation);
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
