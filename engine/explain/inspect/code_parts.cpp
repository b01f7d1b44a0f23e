// The parts of values that hold code: closures, thunks, promises and continuations.

#include <set>

#include "core/node_text.hpp"
#include "explain/diagram/labels.hpp"
#include "explain/inspect/parts.hpp"
#include "explain/steps/contexts.hpp"
#include "explain/steps/wording.hpp"
#include "machine/pending.hpp"
#include "rewrite/print/read_back.hpp"
#include "syntax/messages.hpp"
#include "syntax/utf8.hpp"

namespace ribcage::inspect {
namespace {

constexpr size_t kCodeBytes = 8000;
constexpr uint32_t kCodeColumns = 48;
constexpr size_t kMostVisited = 10'000;  // of a body's nodes, an environment's variables, or pending work

// As it was typed, less the indentation of its first line.
std::string typedCode(const Program& program, Span span) {
  const SourceFile& file = program.sources[span.file];
  const std::string_view whole = std::string_view(file.text()).substr(span.begin, span.end - span.begin);
  const std::string_view shown = utf8Prefix(whole, kCodeBytes);
  const uint32_t indentation = file.position(span.begin).column - 1;
  std::string text;
  uint32_t toDrop = 0;
  for (const char c : shown) {
    if (toDrop > 0 && (c == ' ' || c == '\t')) {
      --toDrop;
    } else if (c != '\r') {
      toDrop = c == '\n' ? indentation : 0;
      text += c;
    }
  }
  return shown.size() < whole.size() ? text + "…" : text;
}

std::string wholeCode(const Program& program, const Node& node) {
  return node.origin.isTyped() ? typedCode(program, node.span) : oneLine(program, node, kCodeBytes);
}

// The program's own globals that the code mentions, in the order of their numbers.
std::set<uint32_t> globalsIn(const Program& program, const Node& code) {
  std::set<uint32_t> globals;
  std::vector<const Node*> nodes = {&code};
  for (size_t next = 0; next < nodes.size() && next < kMostVisited; ++next) {
    const Node& node = *nodes[next];
    nodes.insert(nodes.end(), node.children.begin(), node.children.end());
    const bool isUse = node.kind == NodeKind::Variable || node.kind == NodeKind::Assign;
    if (!isUse || node.hidden || !node.address.isGlobal()) continue;
    const Global& global = program.globals[node.address.index];
    if (global.defined && !global.library) globals.insert(node.address.index);
  }
  return globals;
}

}  // namespace

void Opener::openCode(Value value) {
  if (value.is(Tag::Rebuilt)) value = heap_.car(value);
  if (value.is(Tag::Closure)) {
    parts_.open =
        phrase("<Closure {} …>", diagram::parametersOf(program_, *program_.scopes[value.aux()].owner));
    addProcedure(value);
  } else if (value.is(Tag::Continuation)) {
    addPendingWork(value);
  } else if (value.is(Tag::Thunk)) {
    const Node& operand = run_.machine->operandOf(value);
    parts_.open = "thunk(…)";
    addText(wholeCode(program_, operand));
    addEnvironment(operand, frameOf(heap_.car(value)));
  } else if (const Value content = heap_.cdr(value); !heap_.car(value).isFalse()) {
    add(partFor(content, Standing::Alone, "forced"));
  } else if (content.is(Tag::Closure) && !program_.scopes[content.aux()].owner->body()->hidden) {
    addProcedure(content);
  } else {
    addText("…", "not forced yet");
  }
}

void Opener::addProcedure(Value closure) {
  if (run_.rewriter != nullptr) {
    // Substitution has put the values of its variables into its text.
    const rewrite::Rewriter& rewriter = *run_.rewriter;
    rewrite::ReadBack read(rewriter, rewrite::kExtentOfView);
    rewrite::Layout layout;
    rewrite::write(layout, program_, read.term(rewriter.terms().body(closure)));
    return addText(layout.render(kCodeColumns).text);
  }
  const Node& lambda = *program_.scopes[closure.aux()].owner;
  const bool hasSpan = lambda.origin.isTyped() && lambda.bodySpan.end > lambda.bodySpan.begin;
  addText(hasSpan ? typedCode(program_, lambda.bodySpan) : wholeCode(program_, *lambda.body()));
  if (program_.semantics.scope == Scoping::Lexical) addEnvironment(lambda, frameOf(closure));
}

// Every variable of its frames, innermost first, and of the globals only those that it uses.
void Opener::addEnvironment(const Node& code, Value frame) {
  const Machine& machine = *run_.machine;
  std::set<std::string_view> seen;
  const auto addVariable = [&](const std::string& name, Value slot, Value holder) {
    ++work_;
    Part part = partFor(slot, Standing::Alone, excerpt(name));
    part.note = phrase("in {}{}{}{}", machine.frameName(holder), part.note.empty() ? "" : ", ", part.note,
                       seen.insert(name).second ? "" : ", shadowed");
    add(std::move(part));
  };
  for (size_t frames = 0; !isGlobalFrame(heap_, frame); frame = parentOf(heap_, frame)) {
    if (++frames + parts_.count > kMostVisited) return addText("…", "further frames are left out");
    const Scope& scope = *machine.scopeOf(frame);
    for (uint32_t i = 0; !scope.hidden && i < scope.binders.size(); ++i)
      addVariable(scope.binders[i].name, slotOf(heap_, frame, i), frame);
  }
  for (const uint32_t index : globalsIn(program_, code))
    addVariable(program_.globals[index].name, machine.global(index), frame);
}

void Opener::addPendingWork(Value continuation) {
  const Machine& machine = *run_.machine;
  PendingWork walk(machine, continuation);
  for (size_t visited = 0; const std::optional<Pending> pending = walk.next(); ++visited, ++work_) {
    if (visited == kMostVisited) return addText("…", "further work is left out");
    if (pending->kind != Pending::Kind::Child || pending->node->hidden) continue;
    const Node& hole = *pending->node->children[pending->hole];
    if (passesValueOn(program_, *pending->node, hole) || !wantsNext()) continue;
    parts_.items.push_back({.kind = Part::Kind::Text,
                            .text = withValues(machine, *pending->node, pending->values, &hole),
                            .note = "in " + machine.frameName(pending->frame)});
  }
  if (parts_.count == 0) addText("□");
}

}  // namespace ribcage::inspect
