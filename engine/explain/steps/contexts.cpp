#include "explain/steps/contexts.hpp"

#include <algorithm>

#include "core/node_text.hpp"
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
  while (hole->hidden && hole->kind == NodeKind::Sequence && hole->origin.isOfSameFormAs(work.node->origin))
    hole = hole->body();
  return hole;
}

bool isWorthShowing(const Node& node, const Node* hole) {
  if (!node.origin.isTyped()) return hole == nullptr ? !node.hidden : hole->origin.translates != 0;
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

// A procedure reads better as it was written than as a closure, and a thunk is its text.
std::string evaluatedText(const Machine& machine, const Node& child, Value value) {
  const bool asWritten =
      value.is(Tag::Thunk) || value.is(Tag::Cell) ||
      (value.isProcedure() && (child.kind == NodeKind::Variable || child.kind == NodeKind::Lambda));
  return asWritten ? textOf(machine.program(), child, kOperandBytes)
                   : operandText(machine, value, kOperandBytes);
}

// For a form that a template or `eval` made, which has no text to splice.
std::string filledForm(const Machine& machine, const Node& node, std::span<const Value> values,
                       const Node* hole) {
  Blanks blanks;
  for (size_t i = 0; i < std::min({values.size(), node.children.size(), kShownOperands}); ++i) {
    blanks[node.children[i]->origin.translates] = evaluatedText(machine, *node.children[i], values[i]);
  }
  if (hole != nullptr) blanks[hole->origin.translates] = "□";
  const std::string text = oneLine(machine.program(), *node.origin.form, 2 * kExpressionBytes, blanks);
  return hole == nullptr || text.find("□") != std::string::npos ? text : "□ inside " + text;
}

}  // namespace

std::string withValues(const Machine& machine, const Node& node, std::span<const Value> values,
                       const Node* hole) {
  const Program& program = machine.program();
  if (!node.origin.isTyped()) return filledForm(machine, node, values, hole);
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
    splice.replace(child.span, evaluatedText(machine, child, values[i]));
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
    bool shown = isWorthShowing(node, hole);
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
