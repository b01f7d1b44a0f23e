// Keywords as data, and what a procedure can be asked about itself.
#include "runtime/primitives/course/procedures.hpp"

namespace ribcage::course {
namespace {

Value stringToKeyword(Runtime& runtime, const Arguments& args) {
  runtime.heap.charge(args.string(0).size());
  return runtime.symbol("#:" + runtime.utf8Of(args[0])).retagged(Tag::Keyword);
}

Value keywordToString(Runtime& runtime, const Arguments& args) {
  return runtime.makeString(runtime.nameOf(args.expect(0, Tag::Keyword, "a keyword")).substr(2));
}

Value labelToKeyword(Runtime& /*runtime*/, const Arguments& args) {
  return args.expect(0, Tag::Label, "a keyword").retagged(Tag::Keyword);
}

Value inquiry(Runtime& /*runtime*/, const Arguments& /*args*/) { return kInquiry; }

Value procedureName(Runtime& runtime, const Arguments& args) {
  const std::string_view name = nameOfProcedure(runtime, args[0]);
  return name.empty() ? kFalse : runtime.symbol(name);
}

// Gives (counts required-keywords allowed-keywords), or #f for a wrapper, which must be asked. A count is
// (least . most). For any number, or any keyword, there is #f.
Value signatureAsData(Runtime& runtime, const Arguments& args) {
  Signature plain{{{0, kAnyNumber}}};
  const Node* lambda = lambdaOfProcedure(runtime, args[0]);
  if (lambda != nullptr) {
    const uint32_t required = lambda->scope->parameters - (lambda->variadic ? 1 : 0);
    plain.counts[0] = {required, lambda->variadic ? kAnyNumber : required};
  } else if (args[0].is(Tag::Primitive)) {
    plain.counts[0] = {primitiveOf(args[0]).least, primitiveOf(args[0]).most};
  }
  const Signature& signature = lambda != nullptr && lambda->signature != nullptr ? *lambda->signature : plain;
  if (signature.isWrapper) return kFalse;
  Heap& heap = runtime.heap;
  ListBuilder counts(heap);
  ListBuilder required(heap);
  ListBuilder allowed(heap);
  for (const auto [least, most] : signature.counts)
    counts.add(heap.cons(Value::fixnum(least), most == kAnyNumber ? kFalse : Value::fixnum(most)));
  for (const Signature::Parameter& parameter : signature.parameters) {
    if (parameter.keyword.empty()) continue;
    const Value keyword = runtime.symbol(parameter.keyword).retagged(Tag::Keyword);
    allowed.add(keyword);
    if (!parameter.isOptional) required.add(keyword);
  }
  const Value parts[] = {counts.finish(), required.finish(),
                         signature.takesAnyKeyword ? kFalse : allowed.finish()};
  return heap.list(parts);
}

constexpr Primitive kProcedureTable[] = {
    {"keyword?", 1, 1, hasTag<Tag::Keyword>},
    {"string->keyword", 1, 1, stringToKeyword},
    {"keyword->string", 1, 1, keywordToString},
    {"default-object?", 1, 1, hasTag<Tag::Default>},
    // It is `apply`, once `%match-arguments` has labelled the values.
    {.name = "keyword-apply", .least = 2, .most = kAnyNumber, .control = Control::Apply},
    {"%match-arguments", 1, kAnyNumber, matchArguments},
    {"%label?", 1, 1, hasTag<Tag::Label>},
    {"%label->keyword", 1, 1, labelToKeyword},
    {"%inquiry", 0, 0, inquiry},
    {"%procedure-name", 1, 1, procedureName},
    {"%signature", 1, 1, signatureAsData},
};

}  // namespace

const Node* lambdaOfProcedure(const Runtime& runtime, Value procedure) {
  if (procedure.is(Tag::Rebuilt)) procedure = runtime.heap.car(procedure);
  return procedure.is(Tag::Closure) ? runtime.program.scopes[procedure.aux()].owner : nullptr;
}

std::string_view nameOfProcedure(const Runtime& runtime, Value procedure) {
  if (procedure.is(Tag::Primitive)) return primitiveOf(procedure).name;
  const Node* lambda = lambdaOfProcedure(runtime, procedure);
  return lambda != nullptr ? std::string_view(lambda->name) : std::string_view();
}

PrimitiveTable procedureTable() { return kProcedureTable; }

}  // namespace ribcage::course
