#include "core/warnings.hpp"

#include <unordered_set>

#include "core/hints.hpp"
#include "core/node_text.hpp"
#include "core/resolve.hpp"
#include "syntax/messages.hpp"
#include "syntax/pasted.hpp"

namespace ribcage {
namespace {

// Each hint searches all of the program's names, so their number must not grow with its size.
constexpr size_t kMostWarnings = 25;
constexpr size_t kOperatorBytes = 30;

class Linter {
 public:
  explicit Linter(Program& program) : program_(program) {
    if (program.semantics.scope != Scoping::Dynamic) return;
    for (const Scope& scope : program.scopes) {
      if (scope.hidden) continue;
      for (const Binder& binder : scope.binders) mayBeDynamic_.insert(binder.name);
    }
  }

  void check(const Node& node) {
    if (node.hidden || isFull()) return;
    // A macro may repeat an operand.
    if (node.origin.translates != 0 && !checked_.insert(node.origin.translates).second) return;
    const std::vector<Node*>& children = node.children;
    switch (node.kind) {
      case NodeKind::Variable:
      case NodeKind::Assign: checkBound(node); break;
      case NodeKind::Call: checkOperator(node); break;
      case NodeKind::If: checkApplied(*children[0], "this test is always true"); break;
      case NodeKind::Cond:
        for (size_t i = 0; i + 1 < children.size(); i += 2)
          checkApplied(*children[i], "this test is always true");
        break;
      case NodeKind::Sequence:
        for (size_t i = 0; i + 1 < children.size(); ++i) checkApplied(*children[i], "it does nothing");
        break;
      default: break;
    }
  }

  // As in `1 + 2`, or after the `>` of a pasted prompt.
  void checkStatements() {
    const auto line = [&](Span span) { return program_.sources[span.file].position(span.begin).line; };
    for (size_t i = 1; i < program_.statements.size(); ++i) {
      const Node& first = *program_.statements[i - 1].node;
      if (program_.statements[i - 1].library || !isPrimitive(first)) continue;
      if (isFull() || line(first.span) != line(program_.statements[i].node->span)) continue;
      if (first.name == ">" && program_.sources[first.span.file].position(first.span.begin).column == 1) {
        program_.warnings.push_back(pastedPrompt(first.span, ">"));
      } else {
        checkApplied(first, "it is an expression by itself");
      }
    }
  }

 private:
  bool isFull() const { return program_.warnings.size() >= kMostWarnings; }

  // The global that the node names, if nothing in the program can give it a value.
  const Global* neverDefined(const Node& node) const {
    if (!node.address.isGlobal() || mayBeDynamic_.contains(node.name)) return nullptr;
    const Global& global = program_.globals[node.address.index];
    return global.defined || global.fallback ? nullptr : &global;
  }

  bool isPrimitive(const Node& node) const {
    const Global* global = node.kind == NodeKind::Variable && !node.hidden ? neverDefined(node) : nullptr;
    return global != nullptr && global->primitive != nullptr;
  }

  void checkBound(const Node& node) {
    const Global* global = neverDefined(node);
    if (global != nullptr && global->primitive == nullptr)
      program_.warnings.push_back(unboundVariable(program_, node));
  }

  void checkOperator(const Node& call) {
    const Node& head = *call.children[0];
    if (head.kind != NodeKind::Constant) return;
    program_.warnings.push_back(
        {ErrorKind::Type,
         phrase("`{}` is not a procedure, so it cannot be called.", oneLine(program_, head, kOperatorBytes)),
         head.span, notAProcedureHint(program_, call)});
  }

  void checkApplied(const Node& node, std::string_view outcome) {
    if (isFull() || !isPrimitive(node)) return;
    program_.warnings.push_back(
        {ErrorKind::Type, phrase("`{}` is not applied to anything here, so {}.", node.name, outcome),
         node.span,
         phrase("To apply it, give it parentheses of its own, with its operands after it: `({} …)`.",
                node.name)});
  }

  Program& program_;
  std::unordered_set<uint32_t> checked_;
  std::unordered_set<std::string_view> mayBeDynamic_;
};

}  // namespace

void addWarnings(Program& program) {
  Linter linter(program);
  walk(program, [&](const Node& node, const Scope*, uint32_t) { linter.check(node); });
  linter.checkStatements();
  for (Diagnostic& warning : program.warnings) traceToMacro(program, warning);
}

}  // namespace ribcage
