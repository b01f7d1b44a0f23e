#include <algorithm>

#include "rewrite/print/read_back.hpp"
#include "runtime/printer.hpp"
#include "runtime/records.hpp"

// A value is printed as an expression that gives it, so that every step is a program.
namespace ribcage::rewrite {

Expr ReadBack::value(Value value, uint32_t depth) {
  if (value.is(Tag::Closure)) {
    const Node& lambda = terms_.node(value);
    const bool hasNoText =
        lambda.hidden || (terms_.isHiddenProcedure(value) && lambda.origin.translates == 0);
    return hasNoText ? procedure(lambda.name, value) : term(terms_.lambdaOf(value), depth);
  }
  if (value.is(Tag::Primitive)) return procedure(primitiveOf(value).name, value);

  if (program_.semantics.family == Family::Eopl) {
    if (value.isBoolean()) {
      usesBooleans_ = true;
      return {.text = booleanName(!value.isFalse())};
    }
    if (value.isNull()) return {.text = "emptylist"};
    if (value.isPair()) return list(value, depth);
  } else if (!isPlainData(value)) {
    if (value.isPair()) return list(value, depth);
    if (value == kVoid) {
      complete_ = complete_ && program_.language == "scheme";  // the others have no `void`
      return construction("void", {}, depth);
    }
    if (value.is(Tag::Vector)) return construction("vector", heap_.items(value), depth);
    if (value.is(Tag::Box)) return construction("box", {heap_.at(value), 1}, depth);
    if (value.is(Tag::MutablePair)) return construction("mcons", {heap_.at(value), 2}, depth);
    if (isRecord(heap_, value, RecordKind::Values))
      return construction("values", heap_.items(value).subspan(kRecordFields), depth);
    if (const std::optional<Value> promised = promisedBy(value))
      return construction("delay", {&*promised, 1}, depth);
    if (std::string name = constructorOf(value); !name.empty()) {
      return construction(std::move(name), heap_.items(value).subspan(kRecordFields), depth);
    }
    complete_ = false;
  }

  const bool quoted = value.isPair() || value.isNull() || value.is(Tag::Symbol) || value.is(Tag::Keyword) ||
                      value.is(Tag::Vector);
  std::string text = (quoted ? "'" : "") + print(rewriter_.runtime(), value, extent_.datumBytes);
  complete_ = complete_ && text.size() < extent_.datumBytes;
  extent_.parts -= std::min(extent_.parts, static_cast<uint32_t>(text.size() / 4));
  return {.text = std::move(text)};
}

// Empty unless the value is a record whose constructor the program defines at top level.
std::string ReadBack::constructorOf(Value record) const {
  if (!record.is(Tag::Record) || !heap_.items(record)[kRecordVariant].is(Tag::Symbol)) return {};
  const std::string& variant = rewriter_.runtime().nameOf(heap_.items(record)[kRecordVariant]);
  for (uint32_t i = 0; i < program_.globals.size(); ++i) {
    const Global& global = program_.globals[i];
    if (global.library || !global.defined || (global.name != variant && global.name != "make-" + variant))
      continue;
    const Value content = rewriter_.global(i);
    if (content.is(Tag::Closure) && terms_.node(content).hidden) return global.name;
  }
  return {};
}

// The value of a promise that has been forced, else the student's expression in it.
std::optional<Value> ReadBack::promisedBy(Value promise) const {
  if (!promise.is(Tag::Promise)) return std::nullopt;
  const Value content = heap_.cdr(promise);
  if (!heap_.car(promise).isFalse()) return content;
  if (!content.is(Tag::Closure) || terms_.node(content).body()->hidden) return std::nullopt;
  return terms_.body(content);
}

// A built-in procedure goes by its name, unless the program has given that name to something else.
Expr ReadBack::procedure(std::string_view name, Value value) {
  bool named = false;
  bool taken = false;
  for (uint32_t i = 0; i < program_.globals.size(); ++i) {
    if (program_.globals[i].name != name) continue;
    const bool same = terms_.unquote(rewriter_.global(i)) == value;
    named = named || same;
    taken = taken || (!same && !program_.globals[i].library);
  }
  if (!taken && (named || value.is(Tag::Primitive))) return {.text = std::string(name)};
  complete_ = false;
  return {.text = name.empty() ? "#<procedure>" : "#<procedure:" + std::string(name) + ">"};
}

Expr ReadBack::list(Value list, uint32_t depth) {
  std::vector<Value> items;
  Value tail = list;
  for (; tail.isPair() && items.size() <= extent_.parts; tail = heap_.cdr(tail))
    items.push_back(heap_.car(tail));
  const Names& names = terms_.names();
  const auto isTaken = [&](std::string_view name) {
    return names.isBound(name) ||
           std::any_of(program_.globals.begin(), program_.globals.end(), [&](const Global& global) {
             return global.name == name && global.defined && !global.library;
           });
  };
  if ((tail.isNull() || tail.isPair()) && !isTaken("list")) return construction("list", items, depth);
  const Value parts[] = {heap_.car(list), heap_.cdr(list)};
  return construction("cons", parts, depth);
}

Expr ReadBack::construction(std::string name, std::span<const Value> items, uint32_t depth) {
  Expr expr = {.kind = NodeKind::Primitive, .text = std::move(name)};
  for (const Value item : items) {
    const bool cut = extent_.parts == 0 || depth >= extent_.depth;
    expr.children.push_back(term(item, depth + 1));
    if (cut) break;
  }
  return expr;
}

// The EOPL languages have no boolean literal, so these names are defined before the term.
std::string ReadBack::booleanName(bool truth) const {
  std::string name = truth ? "true" : "false";
  while (terms_.names().isBound(name) || terms_.names().isGlobal(name)) name += '_';
  return name;
}

// Whether a quote can give it, as far as it will be printed.
bool ReadBack::isPlainData(Value value) const {
  std::vector<Value> waiting = {value};
  for (uint32_t seen = 0; !waiting.empty() && seen < extent_.datumBytes; ++seen) {
    const Value part = waiting.back();
    waiting.pop_back();
    if (part.isPair()) {
      waiting.insert(waiting.end(), {heap_.cdr(part), heap_.car(part)});
    } else if (part.is(Tag::Vector)) {
      const std::span<const Value> items = heap_.items(part);
      for (size_t i = 0; i < items.size() && seen < extent_.datumBytes; ++i, ++seen)
        waiting.push_back(items[i]);
    } else if (!part.isNumber() && !part.isBoolean() && !part.isNull() && !part.is(Tag::Symbol) &&
               !part.is(Tag::String) && !part.is(Tag::Character) && !part.is(Tag::Keyword) &&
               !part.is(Tag::Label)) {
      return false;
    }
  }
  return true;
}

}  // namespace ribcage::rewrite
