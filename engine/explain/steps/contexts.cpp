#include "explain/steps/contexts.hpp"

#include <algorithm>

#include "explain/steps/splice.hpp"
#include "explain/steps/wording.hpp"
#include "machine/pending.hpp"
#include "syntax/messages.hpp"

namespace ribcage {
namespace {

constexpr size_t kShownContexts = 12;
constexpr size_t kCountedPieces = 1000;
constexpr size_t kShownOperands = 6;

const Node* holeOf(const Pending& work) {
  if (work.hole >= work.node->children.size()) return nullptr;
  const Node* hole = work.node->children[work.hole];
  // Within an expansion, it is the student's own part that is awaited.
  while (hole->hidden && hole->kind == NodeKind::Sequence && hole->span == work.node->span)
    hole = hole->body();
  return hole;
}

bool isTyped(const Node& node, const Node* hole) {
  if (!node.hidden) return hole == nullptr || hole->span != node.span;
  // An expansion such as `case` is hidden, but the student wrote it, and the part that it waits for.
  return hole != nullptr && !hole->hidden && !isDynamicAssignment(*hole) && node.span.contains(hole->span) &&
         node.span != hole->span;
}

std::string contextText(const Machine& machine, const Pending& work) {
  const Program& program = machine.program();
  switch (work.kind) {
    case Pending::Kind::Call: return phrase("□ inside {}", textOf(program, *work.node));
    case Pending::Kind::Force:
      return phrase(program.semantics.passing == Passing::Need ? "{} ← □" : "□ for {}",
                    excerpt(work.node->name));
    case Pending::Kind::Child: break;
  }
  const bool keepsOperands = !work.node->hidden && work.node->kind != NodeKind::Cond;
  return withValues(machine, *work.node, keepsOperands ? work.values : std::span<const Value>(),
                    holeOf(work));
}

}  // namespace

std::string withValues(const Machine& machine, const Node& node, std::span<const Value> values,
                       const Node* hole) {
  const Program& program = machine.program();
  if (node.span.file >= program.sources.size()) return hole != nullptr ? "□" : "";
  Splice splice(program.sources, node.span);
  const size_t count = std::min(values.size(), node.children.size());
  for (size_t i = 0; i < count; ++i) {
    const Node& child = *node.children[i];
    if (&child == hole || child.span == node.span || !splice.reaches(child.span)) continue;
    if (i == kShownOperands && count > i + 1) {
      const Span omitted = {child.span.file, child.span.begin, node.children[count - 1]->span.end};
      if (splice.reaches(omitted)) splice.replace(omitted, "…");
      break;
    }
    // A procedure reads better as it was written than as a closure, and a thunk is its text.
    const Value value = values[i];
    const bool asWritten =
        value.is(Tag::Thunk) || value.is(Tag::Cell) ||
        (value.isProcedure() && (child.kind == NodeKind::Variable || child.kind == NodeKind::Lambda));
    splice.replace(child.span, asWritten ? textOf(program, child, kOperandBytes)
                                         : operandText(machine, value, kOperandBytes));
  }
  if (hole == nullptr) return splice.finish();
  if (!splice.reaches(hole->span)) return phrase("□ inside {}", textOf(program, node));
  splice.replace(hole->span, "□");
  for (size_t i = 0; i < node.children.size() && node.children.size() <= kAbridgedParts; ++i) {
    const Node& later = *node.children[i];
    if (splice.reaches(later.span)) splice.replace(later.span, textOf(program, later, kOperandBytes));
  }
  return splice.finish();
}

Contexts pendingContexts(const Machine& machine) {
  Contexts contexts;
  PendingWork walk(machine);
  const size_t words = walk.wordsLeft();
  // The work just inside is the library's, so the call that waits for it is news.
  const Event& event = machine.event();
  bool inLibrary = event.kind == StepKind::Return && event.focus != nullptr && event.focus->hidden;
  for (size_t pieces = 0; const std::optional<Pending> work = walk.next(); ++pieces) {
    if (pieces == kCountedPieces && walk.wordsLeft() > 0 && walk.wordsLeft() < words) {
      const uint64_t seen = contexts.innermost.size() + contexts.more;
      contexts.more += seen * walk.wordsLeft() / (words - walk.wordsLeft());
      contexts.estimated = contexts.more > 0;
      break;
    }
    const Node& node = *work->node;
    const Node* hole = work->kind == Pending::Kind::Child ? holeOf(*work) : nullptr;
    bool shown = isTyped(node, hole);
    if (work->kind == Pending::Kind::Call) {
      shown = shown && inLibrary;
      inLibrary = node.hidden;
    } else if (hole != nullptr) {
      // The body of a `let` gives the whole its value: leaving the frame is no work to a reader.
      shown = shown && (node.scope == nullptr || hole != node.body());
      inLibrary = node.hidden && inLibrary;
    }
    if (!shown) continue;
    if (contexts.innermost.size() < kShownContexts) {
      contexts.innermost.push_back({contextText(machine, *work), node.span, machine.frameName(work->frame)});
    } else {
      ++contexts.more;
    }
  }
  return contexts;
}

}  // namespace ribcage
