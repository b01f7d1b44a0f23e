#include "explain/steps/step.hpp"

#include "explain/steps/contexts.hpp"
#include "syntax/characters.hpp"
#include "syntax/json.hpp"

namespace ribcage {
namespace {

std::string_view ruleOfBranch(const Node& node, bool truth) {
  switch (node.kind) {
    case NodeKind::And: return truth ? "and-true" : "and-false";
    case NodeKind::Or: return truth ? "or-true" : "or-false";
    case NodeKind::Cond: return "cond";
    default: return truth ? "if-true" : "if-false";
  }
}

std::optional<Span> spanOfStep(const Machine& machine) {
  const Event& event = machine.event();
  if (event.kind == StepKind::Fail && machine.error()) return machine.error()->span;
  if (event.node == nullptr) return std::nullopt;
  if (!event.node->hidden || event.kind == StepKind::Report) return event.node->span;
  // The library has called one of the student's procedures.
  if (event.kind == StepKind::Call) return machine.scopeOf(event.frame)->owner->span;
  return std::nullopt;
}

}  // namespace

std::string_view ruleOfNode(const Node& node, const Program& program, const Rulebook& rulebook) {
  const bool isEopl = program.semantics.family == Family::Eopl;
  if (node.hidden) return rulebook.ruleFor(node.form, "");
  switch (node.kind) {
    case NodeKind::Constant: {
      if (isEopl) return node.datum.isList() ? "I-null" : "const";
      const bool isData = node.datum.kind != Datum::Kind::Number && node.datum.kind != Datum::Kind::Boolean;
      return isData && rulebook.has("quote") ? "quote" : "const";
    }
    case NodeKind::Variable: return "var";
    case NodeKind::Lambda: return isEopl ? "proc" : "lambda";
    case NodeKind::Call: return rulebook.ruleFor(node.form, "call");
    case NodeKind::Primitive:
      if (program.semantics.family == Family::Scheme) return "primitive";
      return rulebook.ruleFor(lowerCase(node.name), "primitive");
    case NodeKind::If: return "";
    case NodeKind::Cond:
      return rulebook.ruleFor(node.form, "cond");
      // What holds unless an operand decides early.
    case NodeKind::And: return "and-true";
    case NodeKind::Or: return "or-false";
    case NodeKind::Let: return "let";
    case NodeKind::Letrec: return "letrec";
    case NodeKind::Unpack: return "unpack";
    case NodeKind::Sequence: return "begin";
    case NodeKind::Define: return "define";
    case NodeKind::Assign: return rulebook.ruleFor(node.form, isEopl ? "set" : "set!");
  }
  return "";
}

std::string_view basicRuleOfStep(const Machine& machine, const Rulebook& rulebook) {
  const Event& event = machine.event();
  const Program& program = machine.program();
  switch (event.kind) {
    case StepKind::Start: return "start";
    case StepKind::Lookup: return event.rebuilt ? "var-rec" : "var";
    case StepKind::ApplyPrimitive:
      return event.node->kind == NodeKind::Primitive ? ruleOfNode(*event.node, program, rulebook)
                                                     : "primitive";
    case StepKind::Call:
    case StepKind::Return: return "call";
    case StepKind::Receive: return "library";
    case StepKind::Branch: return ruleOfBranch(*event.node, !event.value.isFalse());
    case StepKind::Delay: return "delay";
    case StepKind::Share: return "share";
    case StepKind::Force:
    case StepKind::Forced: return "force";
    case StepKind::Resume: return "jump";
    case StepKind::Report: return program.statements[event.index].expected ? "check" : "result";
    case StepKind::Handle: return "handle";
    case StepKind::Fail: return "error";
    default: return ruleOfNode(*event.node, program, rulebook);
  }
}

std::string_view ruleOfStep(const Machine& machine, const Rulebook& rulebook) {
  const std::string_view basic = basicRuleOfStep(machine, rulebook);
  const StepKind kind = machine.event().kind;
  const bool mayBeOfAnExpansion = kind == StepKind::Branch || kind == StepKind::Call ||
                                  kind == StepKind::Receive || kind == StepKind::ApplyPrimitive;
  return mayBeOfAnExpansion ? rulebook.ruleFor(machine.event().node->form, basic) : basic;
}

std::string stateJson(const Machine& machine, const Rulebook& rulebook) {
  const Sources& sources = machine.program().sources;
  Json json;
  json.beginObject().field("step", machine.steps()).field("rule", ruleOfStep(machine, rulebook));
  json.field("sentence", sentenceOfStep(machine, rulebook));
  if (const std::optional<Span> span = spanOfStep(machine)) json.key("range").range(sources, *span);

  const Contexts contexts = pendingContexts(machine);
  json.key("pending").beginArray();
  for (const Context& context : contexts.innermost) {
    json.beginObject().field("text", context.text).key("range").range(sources, context.span);
    json.field("frame", context.frame).endObject();
  }
  json.endArray().field("morePending", contexts.more);
  if (contexts.estimated) json.field("morePendingIsEstimate", true);

  json.field("frame", machine.frameName(machine.environment()));
  json.field("outputLength", machine.runtime().transcript.cursor.outputUnits);
  const Counters& counters = machine.counters();
  json.key("counters").beginObject();
  json.field("namesCompared", counters.namesCompared).field("linksFollowed", counters.linksFollowed);
  json.field("closuresBuilt", counters.closuresBuilt).field("framesMade", counters.framesMade).endObject();
  if (machine.event().kind == StepKind::Fail && machine.error()) {
    json.key("error").diagnostic(sources, *machine.error());
  }
  return json.endObject().take();
}

}  // namespace ribcage
