#include "runtime/fault.hpp"

#include "core/hints.hpp"
#include "core/node_text.hpp"
#include "runtime/printer.hpp"

namespace ribcage {
namespace {

constexpr size_t kQuotedBytes = 60;

std::string textOf(const Program& program, const Node& node) { return oneLine(program, node, kQuotedBytes); }

const char* articleAndKind(Value value) {
  if (value.isNumber()) return "the number ";
  if (value.isBoolean()) return "the boolean ";
  if (value.isProcedure()) return "the procedure ";
  switch (value.tag()) {
    case Tag::Symbol: return "the symbol ";
    case Tag::Keyword: return "the keyword ";
    case Tag::String: return "the string ";
    case Tag::Character: return "the character ";
    case Tag::Vector: return "the vector ";
    case Tag::MutablePair: return "the mutable pair ";
    case Tag::Reference: return "the reference ";
    default: return "";
  }
}

}  // namespace

void fail(ErrorKind kind, std::string_view message, std::string_view hint) {
  throw Diagnostic{kind, std::string(message), {}, std::string(hint)};
}

void failOnLimit(std::string limit, std::string message, std::string hint) {
  throw Diagnostic{ErrorKind::Limit, std::move(message), {}, std::move(hint), {}, std::move(limit)};
}

Diagnostic stepLimit(uint64_t steps) {
  return {ErrorKind::Limit,
          "The program reached the step limit of " + counted(steps, "step") + ".",
          {},
          "It may loop for ever. Does each call move toward a base case?",
          {},
          "steps"};
}

void failOnArity(std::string_view name, uint32_t least, uint32_t most, size_t given, std::string hint) {
  std::string wanted = counted(least, "argument");
  if (most == kAnyNumber) {
    wanted = "at least " + wanted;
  } else if (most != least) {
    wanted = withCommas(least) + (most == least + 1 ? " or " : " to ") + counted(most, "argument");
  }
  fail(ErrorKind::Arity,
       (name.empty() ? "This procedure" : phrase("`{}`", excerpt(name))) + " takes " + wanted +
           ", but was given " + withCommas(given) + ".",
       std::move(hint));
}

void failOnClosureArity(const Program& program, const Node& lambda, size_t given) {
  const Scope& scope = *lambda.scope;
  const uint32_t required = scope.parameters - (lambda.variadic ? 1 : 0);
  std::string hint;
  if (given > required && lambda.body()->kind == NodeKind::Lambda && !lambda.hidden) {
    hint = "It gives a procedure, which takes the further arguments in a call of its own: `((f a) b)`.";
  } else if (required > 0 && required <= 8 && !lambda.hidden) {
    hint = required == 1 ? "Its parameter is" : "Its parameters are";
    for (uint32_t i = 0; i < required; ++i)
      hint += phrase(i == 0 ? " `{}`" : ", `{}`", excerpt(scope.binders[i].name));
    hint +=
        " (line " + std::to_string(program.sources[lambda.span.file].position(lambda.span.begin).line) + ").";
  }
  failOnArity(lambda.name, required, lambda.variadic ? kAnyNumber : required, given, std::move(hint));
}

void failOnNonProcedure(const Runtime& runtime, const Node& call, Value callee) {
  const Program& program = runtime.program;
  const std::string what = describe(runtime, callee);
  if (call.hidden || call.kind != NodeKind::Call) {
    fail(ErrorKind::Type, "A procedure is needed here, but this is " + what + ".");
  }
  const Node& first = *call.children[0];
  fail(ErrorKind::Type,
       first.kind == NodeKind::Constant
           ? phrase("Only a procedure can be called, but this call starts with {}.", what)
           : phrase("Only a procedure can be called, but `{}` is {}.", textOf(program, first), what),
       notAProcedureHint(program, call));
}

void failOnNonBoolean(const Runtime& runtime, const Node& conditional, Value test) {
  fail(ErrorKind::Type,
       std::string(conditional.kind == NodeKind::If ? "The test of `if`" : "A test of `cond`") +
           " must be a boolean, but this one is " + describe(runtime, test) + ".",
       test.isNumber() ? "A number is neither true nor false; `zero?(…)` makes a boolean from one." : "");
}

void failOnNoClause(const Program& program) {
  fail(ErrorKind::NoClause, "No test of this `cond` is true, so it has no value.",
       program.semantics.family == Family::Scheme
           ? "Add a last clause `(else …)` for the remaining cases."
           : "Add a last clause whose test always holds: `zero?(0) ==> …`");
}

void failOnUnassigned(const Node& variable) {
  fail(ErrorKind::Unbound, phrase("`{}` is used before it has a value.", excerpt(variable.name)),
       phrase("Its definition has not finished yet. Move it earlier, or use `{}` only inside a `lambda`.",
              excerpt(variable.name)));
}

void failOnUnpack(const Runtime& runtime, const Node& unpack, Value list) {
  if (!list.isPair() && !list.isNull()) {
    fail(ErrorKind::Type, "`unpack` needs a list, but was given " + describe(runtime, list) + ".");
  }
  size_t length = 0;
  for (Value rest = list; rest.isPair(); rest = runtime.heap.cdr(rest)) ++length;
  fail(ErrorKind::Arity, "This `unpack` has " + counted(unpack.scope->parameters, "name") +
                             ", but the list " + print(runtime, list, kQuotedBytes) + " has " +
                             counted(length, "item") + ".");
}

std::string describe(const Runtime& runtime, Value value) {
  if (value.isNull()) return "the empty list";
  if (value == kVoid) return "no value (void)";
  const std::string text = spell(runtime, value, kQuotedBytes).text;
  if (!value.isPair()) return articleAndKind(value) + text;
  Value tail = value;
  for (size_t i = 0; i < kQuotedBytes && tail.isPair(); ++i) tail = runtime.heap.cdr(tail);
  return (tail.isPair() || tail.isNull() ? "the list " : "the pair ") + text;
}

}  // namespace ribcage
