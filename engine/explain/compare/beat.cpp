#include "explain/compare/beat.hpp"

#include "core/eager_cond.hpp"
#include "explain/steps/contexts.hpp"
#include "explain/steps/wording.hpp"
#include "rewrite/print/picture.hpp"
#include "syntax/messages.hpp"

namespace ribcage {
namespace {

using Action = Beat::Action;

constexpr uint8_t kRewriterKinds = 128;

// Addresses differ between two runs, so only the content counts, and of a large value only its start.
uint64_t fingerprint(const Heap& heap, Value value, int& parts) {
  if (!value.isPointer()) return value.bits;
  if (--parts < 0) return 0;
  switch (value.tag()) {
    case Tag::Rebuilt: return fingerprint(heap, heap.car(value), ++parts);
    case Tag::Cell: return fingerprint(heap, heap.cdr(value), ++parts);
    case Tag::Pair:
    case Tag::Ratio: {
      const uint64_t head = fingerprint(heap, heap.car(value), parts);
      return head * 31 + fingerprint(heap, heap.cdr(value), parts) * 33 + 1;
    }
    case Tag::Flonum:
    case Tag::Bignum: return heap.at(value)[1].bits;
    case Tag::String: return std::hash<std::u32string_view>()(heap.string(value).substr(0, 32));
    default: return static_cast<uint32_t>(value.bits);
  }
}

Action actionOf(StepKind kind) {
  switch (kind) {
    case StepKind::Lookup:
    case StepKind::Share: return Action::Lookup;
    case StepKind::Call: return Action::Call;
    case StepKind::ApplyPrimitive:
    case StepKind::Receive: return Action::Primitive;
    case StepKind::Branch: return Action::Branch;
    case StepKind::EnterScope: return Action::Enter;
    case StepKind::Define: return Action::Define;
    case StepKind::Report: return Action::Report;
    case StepKind::Fail: return Action::Fail;
    default: return Action::Other;
  }
}

Action actionOf(rewrite::Rule rule) {
  using rewrite::Rule;
  switch (rule) {
    case Rule::Lookup: return Action::Lookup;
    case Rule::Apply:
    case Rule::Unfold: return Action::Call;
    case Rule::Primitive:
    case Rule::Library: return Action::Primitive;
    case Rule::IfTrue:
    case Rule::IfFalse:
    case Rule::CondTrue:
    case Rule::CondFalse:
    case Rule::And:
    case Rule::AndFalse:
    case Rule::Or:
    case Rule::OrTrue: return Action::Branch;
    case Rule::Let:
    case Rule::Unpack:
    case Rule::Letrec: return Action::Enter;
    case Rule::Define: return Action::Define;
    case Rule::Answer:
    case Rule::Check: return Action::Report;
    case Rule::Fail: return Action::Fail;
    default: return Action::Other;
  }
}

Beat beatOf(const Machine& machine) {
  const Event& event = machine.event();
  Beat beat{machine.steps(), actionOf(event.kind)};
  if (beat.action == Action::Other) beat.kind = static_cast<uint8_t>(event.kind);
  if (event.node != nullptr) beat.span = event.node->span;
  const bool hasValue =
      beat.action != Action::Call && beat.action != Action::Enter && beat.action != Action::Fail;
  int parts = 16;
  if (hasValue) beat.outcome = fingerprint(machine.heap(), event.value, parts);
  if (beat.action == Action::Lookup) {
    const uint64_t frame =
        isGlobalFrame(machine.heap(), event.frame) ? 0 : frameNumber(machine.heap(), event.frame);
    beat.manner = frame << 2 | (event.rebuilt ? 2 : 0) | (event.kind == StepKind::Share ? 1 : 0);
  }
  return beat;
}

std::string quoted(const Program& program, Span span) {
  return asCode(oneLine(program.sources, span, kExpressionBytes));
}

std::string deedOfBeat(const Program& program, const Beat& beat, const std::string& text) {
  switch (beat.action) {
    case Action::Lookup: return phrase("replaces {} by its value", text);
    case Action::Call:
      return phrase(program.semantics.delaysOperands() ? "makes the call {} with its operands unevaluated"
                                                       : "makes the call {}",
                    text);
    case Action::Branch: return phrase("chooses a branch of {}", text);
    case Action::Enter: return phrase("goes into the body of {}", text);
    case Action::Report: return phrase("has the value of {}", text);
    default: return phrase("reduces {}", text);
  }
}

// Where one side waits or skips and the other goes to work, it is the work that tells them apart.
std::string deedAgainst(const Machine& machine, const Machine& other) {
  const Event& theirs = other.event();
  const Event& ours = machine.event();
  if (theirs.node == nullptr || ours.node == nullptr || ours.kind == theirs.kind) return {};
  const Program& program = machine.program();
  if (theirs.kind == StepKind::Delay && theirs.node->span.contains(ours.node->span)) {
    return phrase("evaluates the operand {} before going on", quoted(program, theirs.node->span));
  }
  if (theirs.kind == StepKind::Branch && isEagerCond(program, *theirs.node)) {
    const Span consequent = theirs.node->children[theirs.index + 1]->span;
    if (consequent.contains(ours.node->span)) {
      return phrase("evaluates the consequent {} whatever the test says", quoted(program, consequent));
    }
  }
  return {};
}

std::string deedOfLookup(const Machine& machine, const Machine& other, const std::string& name) {
  const Event& event = machine.event();
  const std::string frame = machine.frameName(event.frame);
  const std::string value = operandText(machine, event.value);
  if (event.kind == StepKind::Share) {
    return phrase("passes the variable {} of {} itself, not a copy of {}", name, frame, value);
  }
  if (event.rebuilt) return phrase("finds only code for {} in {}, and builds a new closure", name, frame);
  if (other.event().kind == StepKind::Share)
    return phrase("passes a copy of the value of {}, {}", name, value);
  if (other.event().kind == StepKind::Lookup && other.event().rebuilt) {
    return phrase("finds the closure made once for {} in {}", name, frame);
  }
  const char* pattern =
      other.event().kind == StepKind::Force ? "finds {} already evaluated in {}, {}" : "finds {} in {}, {}";
  return phrase(pattern, name, frame, event.value.isProcedure() ? textOf(machine, event.value) : value);
}

std::string deedOfMachine(const Machine& machine, const Machine& other, const std::string& subject) {
  const Event& event = machine.event();
  if (std::string deed = deedAgainst(machine, other); !deed.empty()) return deed;
  const std::string value = event.value == kUnassigned ? "" : operandText(machine, event.value);
  switch (event.kind) {
    case StepKind::Lookup:
    case StepKind::Share: return deedOfLookup(machine, other, subject);
    case StepKind::Delay: return phrase("delays {} in a thunk", subject);
    case StepKind::Force:
      return phrase("evaluates the operand `{}` behind {}{}",
                    textOf(machine.program(), machine.operandOf(event.value)), subject,
                    other.event().kind == StepKind::Lookup ? " again" : "");
    case StepKind::ApplyPrimitive:
      if (event.node->kind != NodeKind::Primitive) break;
      return phrase("gets {} from `{}`", value, withValues(machine, *event.node, event.arguments));
    case StepKind::Branch:
      return phrase("sees that `{}` is {}, and {}",
                    textOf(machine.program(), *event.node->children[event.index]), value,
                    event.value.isFalse() ? "skips what it guards" : "takes that branch");
    case StepKind::Call:
    case StepKind::EnterScope: return deedOfBeat(machine.program(), beatOf(machine), subject);
    default: break;
  }
  return phrase("gets {} for {}", value, subject);
}

}  // namespace

Beat beatAt(Session& session, uint64_t step) {
  if (Timeline* timeline = session.timeline()) return beatOf(timeline->seek(step));
  rewrite::Rewriting& rewriting = *session.rewriting();
  if (step > rewriting.lastReplayable()) return {step, Action::Fail};
  const rewrite::Event& event = rewriting.seek(step).event();
  Beat beat{step, actionOf(event.rule)};
  if (beat.action == Action::Other) beat.kind = kRewriterKinds + static_cast<uint8_t>(event.rule);
  if (event.node != nullptr) beat.span = event.node->span;
  return beat;
}

std::string deedAt(Session& session, uint64_t step, Session& other, uint64_t otherStep, bool isSecond) {
  const Beat beat = beatAt(session, step);
  const Program& program = session.program();
  if (beat.action == Action::Fail) {
    // It need not be the last step, if entries follow.
    std::string message = session.timeline() != nullptr ? session.timeline()->seek(step).error()->message
                                                        : session.rewriting()->errorAt(step)->message;
    if (message.ends_with('.')) message.pop_back();
    const bool bothOnMachines = session.timeline() != nullptr && other.timeline() != nullptr;
    const std::string attempt =
        bothOnMachines ? deedAgainst(session.timeline()->seek(step), other.timeline()->seek(otherStep)) : "";
    return (attempt.empty() ? "" : attempt + ", and ") + "fails: " + message;
  }
  if (rewrite::Rewriting* rewriting = session.rewriting()) {
    const std::string redex = rewrite::pictureOf(*rewriting, step, kExpressionBytes).redex;
    return deedOfBeat(program, beat, redex.empty() ? quoted(program, beat.span) : asCode(redex));
  }
  if (other.timeline() == nullptr) return deedOfBeat(program, beat, quoted(program, beat.span));
  const Machine& theirs = other.timeline()->seek(otherStep);
  const bool isNamedAlready =
      isSecond && theirs.event().kind == StepKind::Lookup && beatOf(theirs).span == beat.span;
  return deedOfMachine(session.timeline()->seek(step), theirs,
                       isNamedAlready ? "it" : quoted(program, beat.span));
}

}  // namespace ribcage
