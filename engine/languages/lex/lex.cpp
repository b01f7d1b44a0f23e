#include "languages/lex/lex.hpp"

#include "core/resolve.hpp"
#include "core/spelling.hpp"
#include "languages/bindings.hpp"
#include "runtime/primitive.hpp"
#include "syntax/messages.hpp"
#include "syntax/reader.hpp"

namespace ribcage {
namespace {

constexpr const char* kGrammar = "An L-expression is a variable, `(AND a b)`, `(OR a b)` or `(NOT a)`.";

std::string quoted(const Program& program, const Datum& datum) {
  return oneLine(program.sources, datum.span, 40);
}

std::string connectiveOf(const Datum& datum) {
  return datum.isSymbol() && isConnective(datum.text) ? lowerCase(datum.text) : "";
}

[[noreturn]] void failOperator(const Program& program, const Datum& form) {
  const std::vector<Datum>& items = form.items;
  std::string hint = kGrammar;
  if (items[0].isSymbol("quote")) {
    failSyntax(form.span, "A quotation is not an L-expression.", "Leave the quote out.");
  } else if (items.size() == 1) {
    hint = phrase("Parentheses do not group here. Write just `{}`.", quoted(program, items[0]));
  } else if (items.size() == 3 && !connectiveOf(items[1]).empty()) {
    hint = phrase("The connective comes first: `({} {} {})`.", items[1].text, quoted(program, items[0]),
                  quoted(program, items[2]));
  }
  failSyntax(items[0].span,
             phrase("`{}` is not one of the connectives AND, OR and NOT.", quoted(program, items[0])), hint);
}

Node* translate(Program& program, const Datum& datum) {
  if (datum.isSymbol()) {
    Node* variable = program.addNode(NodeKind::Variable, datum.span);
    variable->name = datum.text;
    return variable;
  }
  if (!datum.isList() || datum.items.empty()) {
    const bool isConstant = datum.kind == Datum::Kind::Number || datum.kind == Datum::Kind::Boolean;
    failSyntax(datum.span, phrase("`{}` is not an L-expression.", quoted(program, datum)),
               isConstant
                   ? "LEX has no constants. Use a variable, and give it its value in the association list."
                   : kGrammar);
  }
  const std::string connective = connectiveOf(datum.items[0]);
  if (connective.empty()) failOperator(program, datum);
  const std::string& typed = datum.items[0].text;
  const size_t wanted = connective == "not" ? 1 : 2;
  const size_t given = datum.items.size() - 1;
  if (given != wanted) {
    failSyntax(
        datum.span,
        phrase("`{}` takes exactly {}, but here it has {}.", typed, counted(wanted, "operand"),
               std::to_string(given)),
        wanted == 2 && given > 2 ? phrase("Nest them, as in `({} a ({} b c))`.", typed, typed) : kGrammar);
  }
  Node* node = program.addNode(connective == "and" ? NodeKind::And : NodeKind::Or, datum.span);
  node->form = typed;
  if (wanted == 1) {
    node->kind = NodeKind::Primitive;
    node->name = typed;
    node->primitive = findPrimitive(PrimitiveSet::Basic, "not");
  }
  for (size_t i = 1; i <= given; ++i) node->children.push_back(translate(program, datum.items[i]));
  return node;
}

void checkShape(Program& program, uint32_t file) {
  const std::vector<Datum> data = readData(program.sources, file, program.limits).data;
  if (data.empty() && file != 0) return;
  if (data.empty()) failSyntax({}, "There is no L-expression here yet.", kGrammar);
  Node* node = translate(program, data[0]);
  if (data.size() > 1) {
    const bool unwrapped = !connectiveOf(data[0]).empty() || !connectiveOf(data[1]).empty();
    failSyntax(data[1].span, "A LEX program is one L-expression, but more follows it.",
               unwrapped ? "A connective goes first inside parentheses, as in `(AND a b)`."
                         : "Join them with AND or OR, or remove the rest.");
  }
  program.statements.push_back({node});
}

void checkCoverage(const Program& program, uint32_t file) {
  for (const Node& node : program.nodes) {
    if (node.kind != NodeKind::Variable || !node.address.isGlobal() || node.span.file != file) continue;
    Suggester suggester(node.name);
    for (const Binder& binder : program.initialScope->binders) suggester.consider(binder.name);
    const std::string name = excerpt(node.name);
    throw Diagnostic{ErrorKind::NotCovered,
                     phrase("`{}` is not covered: the association list has no pair for it.", name), node.span,
                     suggester.best().empty()
                         ? phrase("Add `({} 0)` or `({} 1)` to the association list.", name, name)
                         : phrase("Did you mean `{}`?", suggester.best())};
  }
}

}  // namespace

bool isConnective(std::string_view word) {
  const std::string lowered = lowerCase(word);
  return lowered == "and" || lowered == "or" || lowered == "not";
}

void translateLex(Loaded& loaded, const Request& request) {
  Program& program = *loaded.program;
  // The list is shown even beside a malformed expression, but its own faults belong to the second phase.
  std::optional<Diagnostic> badBindings;
  try {
    bindInitialFrame(program, request.bindings);
  } catch (const Diagnostic& error) {
    badBindings = error;
  }
  try {
    checkShape(program, 0);
  } catch (Diagnostic& error) {
    if (error.kind == ErrorKind::Limit) throw;
    error.kind = ErrorKind::Syntax;
    loaded.valueOnError = kLexSyntaxError;
    throw;
  }
  resolve(program, 0, outermostScopes(program));
  if (badBindings) throw Diagnostic(*badBindings);
  loaded.valueOnError = kLexNotCovered;
  checkCoverage(program, 0);
  loaded.valueOnError.reset();
}

void translateLexEntry(Program& program, uint32_t file) {
  const size_t first = program.statements.size();
  try {
    checkShape(program, file);
  } catch (Diagnostic& error) {
    if (error.kind != ErrorKind::Limit) error.kind = ErrorKind::Syntax;
    throw;
  }
  resolve(program, first, outermostScopes(program));
  checkCoverage(program, file);
}

}  // namespace ribcage
