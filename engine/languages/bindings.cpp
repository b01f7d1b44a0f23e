#include "languages/bindings.hpp"

#include "syntax/messages.hpp"
#include "syntax/reader.hpp"

namespace ribcage {
namespace {

using Kind = Datum::Kind;

constexpr const char* kShape = "Write a list of (name value) pairs, such as `((x 1) (y 0))`.";

Datum& unquoted(Datum& datum) {
  const bool isQuoted = datum.isList() && datum.items.size() == 2 && datum.items[0].isSymbol("quote");
  return isQuoted ? datum.items[1] : datum;
}

Datum truthValue(const Datum& value) {
  if (value.kind == Kind::Boolean) return value;
  if (value.kind != Kind::Number || (value.text != "0" && value.text != "1")) {
    failSyntax(value.span, "A variable's value must be 0 for false or 1 for true.",
               "`#f` and `#t` are fine too.");
  }
  return {Kind::Boolean, value.span, value.text == "0" ? "#f" : "#t"};
}

void requireExpressible(const Datum& value) {
  const bool isInteger =
      value.kind == Kind::Number && value.text.find_first_not_of("+-0123456789") == std::string::npos;
  if (!isInteger && value.kind != Kind::Boolean && !value.isList()) {
    failSyntax(value.span, "An initial value must be an integer, `#t`, `#f`, or a list of such values.");
  }
  for (const Datum& item : value.items) requireExpressible(item);
}

std::vector<Datum> readFile(Program& program, std::string text) {
  program.sources.emplace_back(kBindingsFileName, std::move(text), Notation::SExpression);
  return readData(program.sources, static_cast<uint32_t>(program.sources.size() - 1), program.limits).data;
}

}  // namespace

void bindInitialFrame(Program& program, const std::optional<std::string>& bindings) {
  const bool isLex = program.semantics.family == Family::Lex;
  std::vector<Datum> data;
  if (bindings) data = readFile(program, *bindings);
  if (data.empty()) data = readFile(program, isLex ? "()" : kInitialEnvironment);

  Datum& list = unquoted(data[0]);
  if (!list.isList()) failSyntax(list.span, "The bindings must be an association list.", kShape);
  if (data.size() > 1) failSyntax(data[1].span, "All the bindings must be inside one list.", kShape);
  std::vector<Binder> binders;
  std::vector<Datum> values;
  for (Datum& pair : list.items) {
    if (pair.items.size() != 2 || pair.kind == Kind::Vector) {
      failSyntax(pair.span, "A binding is a name and one value, in parentheses of their own.", kShape);
    }
    const Datum& name = pair.items[0];
    if (!name.isSymbol()) failSyntax(name.span, "A binding must start with a name.", kShape);
    Datum& value = unquoted(pair.items[1]);
    if (!isLex) requireExpressible(value);
    binders.push_back({name.text, name.span});
    values.push_back(isLex ? truthValue(value) : std::move(value));
  }
  program.initialScope = program.addScope(std::move(binders));
  program.initialValues = std::move(values);
}

}  // namespace ribcage
